package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** The mean roughness of a surface along one axis. */
@Documented
@Range(max = 25000)
@Target(ElementType.RECORD_COMPONENT)
public @interface MeanVariation {}
