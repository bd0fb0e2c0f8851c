/** Drills: simulated traffic against a zone that no real gateway gets. The simulator itself is outside the portal. */
@NullMarked
package org.moveover.portal.drills;

import org.jspecify.annotations.NullMarked;
