package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A distance that fits 11 bits. */
@Documented
@Range(min = -1024, max = 1023)
@Unit("0.01 m; -1024 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface OffsetB11 {
    int UNAVAILABLE = -1024;
}
