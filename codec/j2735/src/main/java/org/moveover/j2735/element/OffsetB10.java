package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A distance that fits 10 bits. */
@Documented
@Range(min = -512, max = 511)
@Unit("0.01 m; -512 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface OffsetB10 {
    int UNAVAILABLE = -512;
}
