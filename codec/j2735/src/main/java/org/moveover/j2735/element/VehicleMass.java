package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** The mass of a vehicle, on a scale that grows coarser as it rises. */
@Documented
@Range(max = 255)
@Unit("50 kg a step to 80, then 500 kg a step to 200, then 2000 kg a step to 253; 254 heavier; 255 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface VehicleMass {
    int UNAVAILABLE = 255;
}
