/**
 * Signal phase and timing: what an intersection's signals show
 * and when they will change. Its lanes are in the MAP.
 */
@NullMarked
package org.moveover.j2735.spat;

import org.jspecify.annotations.NullMarked;
