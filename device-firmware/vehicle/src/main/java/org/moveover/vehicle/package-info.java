/** The unit of an oncoming vehicle: live on a radio and a receiver, or replayed over a recorded drive. */
@NullMarked
package org.moveover.vehicle;

import org.jspecify.annotations.NullMarked;
