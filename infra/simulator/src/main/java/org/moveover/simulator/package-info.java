/** Puts real gateways and vehicle units on every zone of a portal. It knows the portal only by its HTTP API. */
@NullMarked
package org.moveover.simulator;

import org.jspecify.annotations.NullMarked;
