/**
 * The message that carries RTCM corrections
 * from a reference station to GNSS receivers nearby.
 */
@NullMarked
package org.moveover.j2735.rtcm;

import org.jspecify.annotations.NullMarked;
