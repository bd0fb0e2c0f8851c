/** The wires to a vehicle: outputs that key a radio or close a relay, and inputs that read a switch. */
@NullMarked
package org.moveover.platform.wiring;

import org.jspecify.annotations.NullMarked;
