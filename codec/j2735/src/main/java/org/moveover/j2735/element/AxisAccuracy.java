package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** One semi-axis of the ellipse that holds a position's error. */
@Documented
@Range(max = 255)
@Unit("0.05 m; 255 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface AxisAccuracy {
    int UNAVAILABLE = 255;
}
