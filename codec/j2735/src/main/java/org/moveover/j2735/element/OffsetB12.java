package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A distance that fits 12 bits. */
@Documented
@Range(min = -2048, max = 2047)
@Unit("0.01 m; -2048 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface OffsetB12 {
    int UNAVAILABLE = -2048;
}
