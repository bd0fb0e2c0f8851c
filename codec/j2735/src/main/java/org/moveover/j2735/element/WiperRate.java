package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** How fast a wiper runs. */
@Documented
@Range(max = 127)
@Unit("sweeps a minute")
@Target(ElementType.RECORD_COMPONENT)
public @interface WiperRate {}
