package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A height above the ground, on a vehicle or trailer. */
@Documented
@Range(max = 127)
@Unit("0.05 m")
@Target(ElementType.RECORD_COMPONENT)
public @interface VehicleHeight {}
