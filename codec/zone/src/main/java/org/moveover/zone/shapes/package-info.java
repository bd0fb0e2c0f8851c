/** What any J2735 message draws on the ground, whoever sent it: regions, lanes, positions and trails. */
@NullMarked
package org.moveover.zone.shapes;

import org.jspecify.annotations.NullMarked;
