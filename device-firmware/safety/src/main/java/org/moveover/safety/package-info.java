/**
 * The warning rules and the responder alarm. Nothing here reads a clock, a file or a socket, so the same messages,
 * fixes and times always give the same warnings.
 */
@NullMarked
package org.moveover.safety;

import org.jspecify.annotations.NullMarked;
