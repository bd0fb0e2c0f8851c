package org.moveover.portal.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** One thing that somebody did. */
@Entity
@Immutable
public final class AuditEntry {
    static final int MAX_TEXT_LENGTH = 1000;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private Instant happenedAt;
    private String actor;
    private String action;
    private String subjectId;
    private String detail;

    AuditEntry() {}

    AuditEntry(Instant happenedAt, String actor, String action, String subjectId, String detail) {
        this.happenedAt = happenedAt;
        this.actor = actor;
        this.action = action;
        this.subjectId = subjectId;
        this.detail = detail;
    }

    public long id() {
        return id;
    }

    public Instant happenedAt() {
        return happenedAt;
    }

    public String actor() {
        return actor;
    }

    /** Such as "declared an incident". */
    public String action() {
        return action;
    }

    /** The id of the zone, device, user, token or road concerned. */
    public String subjectId() {
        return subjectId;
    }

    public String detail() {
        return detail;
    }
}
