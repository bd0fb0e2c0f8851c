/** What every device needs of its machine: a clock that never jumps, a pulse, and a log that cannot be flooded. */
@NullMarked
package org.moveover.platform;

import org.jspecify.annotations.NullMarked;
