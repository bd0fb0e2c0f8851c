package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** The agency within whose numbering an id is unique. */
@Documented
@Range(max = 65535)
@Target(ElementType.RECORD_COMPONENT)
public @interface RoadRegulatorId {}
