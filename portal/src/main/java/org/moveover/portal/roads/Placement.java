package org.moveover.portal.roads;

import org.moveover.zone.Carriageway;
import org.moveover.zone.Stretch;

/**
 * A stretch of a real road, with its approach.
 *
 * @param roadName such as "I-70 East"
 * @param location such as "near exit 97"; may be empty
 */
public record Placement(Carriageway road, Stretch extent, String roadName, String location) {}
