/**
 * Stand-ins for what is outside the product: the air, position receivers, and drivers. Devices meet them over loopback
 * sockets, so they serve separate processes as well as this one.
 */
@NullMarked
package org.moveover.simulator.world;

import org.jspecify.annotations.NullMarked;
