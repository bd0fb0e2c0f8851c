package org.moveover.portal.roads;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.locationtech.jts.geom.Point;
import org.moveover.portal.problems.Input;
import org.moveover.portal.storage.Geometries;
import org.moveover.zone.geo.Position;

/** Where a numbered ramp leaves a motorway. */
@Entity
final class RoadExit {
    /** OpenStreetMap's id of the node. */
    @Id
    private long id;

    private String number;
    private Point place;

    RoadExit() {}

    RoadExit(long id, String number, Position position) {
        this.id = id;
        this.number = Input.fitted(number, Input.MAX_NAME_LENGTH);
        this.place = Geometries.stored(position);
    }

    long id() {
        return id;
    }

    String number() {
        return number;
    }

    Position position() {
        return Geometries.position(place);
    }
}
