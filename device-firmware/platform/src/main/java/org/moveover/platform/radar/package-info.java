/** A radar on a responder's vehicle, which sees the vehicles that send nothing. */
@NullMarked
package org.moveover.platform.radar;

import org.jspecify.annotations.NullMarked;
