/**
 * The zone: the one thing that users declare, a stretch of one carriageway with closures and speed limits. Everything
 * in it is placed in metres along a centre line.
 */
@NullMarked
package org.moveover.zone;

import org.jspecify.annotations.NullMarked;
