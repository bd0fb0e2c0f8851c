/** The driver's display: a page that shows a unit's advice as road signs and a few large words. */
@NullMarked
package org.moveover.vehicle.display;

import org.jspecify.annotations.NullMarked;
