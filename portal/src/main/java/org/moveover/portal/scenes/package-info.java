/** What crews tell from the roadside: scenes that they declared themselves, and the lanes that they stand in. */
@NullMarked
package org.moveover.portal.scenes;

import org.jspecify.annotations.NullMarked;
