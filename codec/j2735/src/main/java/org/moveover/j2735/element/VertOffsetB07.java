package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A small difference of height. */
@Documented
@Range(min = -64, max = 63)
@Unit("0.1 m; -64 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface VertOffsetB07 {
    int UNAVAILABLE = -64;
}
