package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;

/** A phrase or a number, by its code in the ITIS lists. */
@Documented
@Name("ITIScodes")
@Range(max = 65535)
@Target(ElementType.RECORD_COMPONENT)
public @interface ItisCode {}
