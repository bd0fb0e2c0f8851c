/** The one way in which a user's text file is opened, however it was saved or packed. */
@NullMarked
package org.moveover.zone.text;

import org.jspecify.annotations.NullMarked;
