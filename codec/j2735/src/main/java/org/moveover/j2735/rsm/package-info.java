/**
 * The road safety message as J2735 published it in 2024:
 * work zones, lane closures, curves, incidents and signs.
 */
@NullMarked
package org.moveover.j2735.rsm;

import org.jspecify.annotations.NullMarked;
