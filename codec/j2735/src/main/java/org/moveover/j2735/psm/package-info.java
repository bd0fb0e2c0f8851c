/**
 * The personal safety message, which a device sends
 * for a person on foot, a cyclist or a road worker.
 */
@NullMarked
package org.moveover.j2735.psm;

import org.jspecify.annotations.NullMarked;
