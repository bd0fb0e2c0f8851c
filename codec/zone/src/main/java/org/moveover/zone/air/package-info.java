/**
 * What goes over the radio: zones as traveler information messages and back, responders' and vehicles' positions, and
 * threats. J2735's types and units end here.
 */
@NullMarked
package org.moveover.zone.air;

import org.jspecify.annotations.NullMarked;
