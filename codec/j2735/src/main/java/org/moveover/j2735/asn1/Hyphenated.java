package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The standard spells this enum's {@code LIGHT_TOW} as {@code light-tow}, not as {@code lightTow}. */
@Documented
@Target(ElementType.TYPE)
public @interface Hyphenated {}
