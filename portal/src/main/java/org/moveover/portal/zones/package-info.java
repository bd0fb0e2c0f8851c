/** Declaring, changing and ending zones, and their routes in the HTTP API. */
@NullMarked
package org.moveover.portal.zones;

import org.jspecify.annotations.NullMarked;
