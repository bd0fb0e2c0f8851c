/**
 * The numbers and strings that several types share, each an annotation with its bounds and unit.
 * A component such as {@code @Latitude int lat} is a plain Java value that is sent as that element.
 */
@NullMarked
package org.moveover.j2735.element;

import org.jspecify.annotations.NullMarked;
