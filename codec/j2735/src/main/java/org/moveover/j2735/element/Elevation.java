package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** Height above the WGS 84 ellipsoid. */
@Documented
@Range(min = -4096, max = 61439)
@Unit("0.1 m; -4096 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface Elevation {
    int UNAVAILABLE = -4096;
}
