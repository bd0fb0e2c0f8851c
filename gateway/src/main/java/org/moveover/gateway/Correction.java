package org.moveover.gateway;

import org.moveover.zone.BadInputException;
import org.moveover.zone.Declaration;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.LaneFix;
import org.moveover.zone.link.Memo;
import tools.jackson.databind.node.ObjectNode;

/**
 * A lane fix that the gateway applies to one of the portal's zones until the portal has. The zone keeps its revision:
 * a number taken here could hide a commander's next change from vehicles.
 *
 * @param revision of the zone when the fix was taken
 */
record Correction(LaneFix fix, int revision) {
    boolean concerns(Declaration zone) {
        return zone.id().equals(fix.zoneId());
    }

    /** Whether the portal has not touched the zone since. */
    boolean isAheadOf(Declaration zone) {
        return concerns(zone) && zone.revision() == revision;
    }

    /** Any other zone is left as it is, and so is one that has since been moved out of the fix's reach. */
    Declaration applyTo(Declaration zone) {
        try {
            return concerns(zone)
                    ? new Declaration(zone.id(), zone.revision(), zone.ended(), fix.correct(zone.zone()))
                    : zone;
        } catch (BadInputException e) {
            return zone;
        }
    }

    static Correction read(Field correction) {
        Field memo = correction.get("fix");
        if (Memo.read(memo).orElse(null) instanceof LaneFix fix) {
            return new Correction(fix, correction.get("revision").integer());
        }
        throw memo.mismatch("a lane fix");
    }

    ObjectNode write() {
        return Json.object().put("revision", revision).set("fix", fix.write());
    }
}
