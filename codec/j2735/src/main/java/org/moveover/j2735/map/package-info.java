/**
 * The MAP message: the lanes of intersections and road segments,
 * who may use them, and how they connect.
 */
@NullMarked
package org.moveover.j2735.map;

import org.jspecify.annotations.NullMarked;
