/** What a device keeps of the moments around a threat, in a form that can be replayed. */
@NullMarked
package org.moveover.platform.journal;

import org.jspecify.annotations.NullMarked;
