package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Length;

/** A name for people to read, mostly while debugging. */
@Documented
@Length(max = 63)
@Target(ElementType.RECORD_COMPONENT)
public @interface DescriptiveName {}
