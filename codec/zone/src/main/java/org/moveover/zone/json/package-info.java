/** Zones as GeoJSON, and a reader of JSON whose errors name the field and the cause. */
@NullMarked
package org.moveover.zone.json;

import org.jspecify.annotations.NullMarked;
