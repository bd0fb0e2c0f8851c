package org.moveover.portal.scenes;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.moveover.portal.zones.DeclaredZone;
import org.moveover.zone.Declaration;

/** Which incident a crew's scene became. */
@Entity
final class StoredScene {
    @Id
    private String id;

    private int revision;
    private String zoneId;

    /** The incident's last revision in a line that crews alone wrote, starting from this scene; 0 if it has none. */
    private int ownRevision;

    StoredScene() {}

    StoredScene(Declaration scene, DeclaredZone incident, boolean own) {
        this.id = scene.id();
        this.revision = scene.revision();
        this.zoneId = incident.id();
        this.ownRevision = own ? incident.revision() : 0;
    }

    String zoneId() {
        return zoneId;
    }

    boolean isAsNewAs(Declaration scene) {
        return revision >= scene.revision();
    }

    /** Whether this scene made the incident, and nobody else has had a hand in it. */
    boolean owns(DeclaredZone incident) {
        return incident.id().equals(zoneId) && incident.revision() == ownRevision;
    }
}
