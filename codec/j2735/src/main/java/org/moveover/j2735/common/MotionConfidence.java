package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;

/** How exact a heading, a speed and a throttle position are. */
@Sequence
@Name("SpeedandHeadingandThrottleConfidence")
public record MotionConfidence(HeadingConfidence heading, SpeedConfidence speed, ThrottleConfidence throttle) {}
