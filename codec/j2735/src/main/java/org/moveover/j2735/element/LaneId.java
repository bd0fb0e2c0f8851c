package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;

/** A lane's number, unique within its intersection or segment. */
@Documented
@Name("LaneID")
@Range(max = 255)
@Target(ElementType.RECORD_COMPONENT)
public @interface LaneId {}
