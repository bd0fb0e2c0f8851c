/**
 * Position receivers, and the recorded drives that stand in for them. Whatever the source, out come fixes with a
 * speed, a heading and an accuracy.
 */
@NullMarked
package org.moveover.platform.gnss;

import org.jspecify.annotations.NullMarked;
