/** The sound device. */
@NullMarked
package org.moveover.platform.sound;

import org.jspecify.annotations.NullMarked;
