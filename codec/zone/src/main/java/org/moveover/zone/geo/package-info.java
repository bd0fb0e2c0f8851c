/**
 * Positions, and lines along which distances run. Lengths are metres on the WGS 84 ellipsoid; headings are degrees
 * clockwise from north.
 */
@NullMarked
package org.moveover.zone.geo;

import org.jspecify.annotations.NullMarked;
