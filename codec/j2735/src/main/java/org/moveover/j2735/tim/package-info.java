/**
 * The traveler information message: signs in ITIS codes,
 * each with the regions and the time in which it applies.
 */
@NullMarked
package org.moveover.j2735.tim;

import org.jspecify.annotations.NullMarked;
