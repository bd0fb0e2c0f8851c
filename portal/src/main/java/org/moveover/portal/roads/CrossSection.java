package org.moveover.portal.roads;

import jakarta.persistence.Embeddable;

/**
 * A road's lanes.
 *
 * @param totalLanes more than the sum with a centre turn lane, and fewer where both directions share the lanes
 * @param backwardLanes none on a one-way road
 */
@Embeddable
record CrossSection(int totalLanes, int forwardLanes, int backwardLanes) {
    static CrossSection oneWay(int lanes) {
        return new CrossSection(lanes, lanes, 0);
    }

    static CrossSection twoWay(int lanesEachWay) {
        return new CrossSection(2 * lanesEachWay, lanesEachWay, lanesEachWay);
    }

    boolean isOneWay() {
        return backwardLanes == 0;
    }
}
