package org.moveover.portal.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moveover.portal.roads.Junctions.End;
import org.moveover.zone.LaneChange;
import org.moveover.zone.Side;
import org.moveover.zone.geo.Line;

/**
 * On which side a road gains or loses its lanes. Maps give only the counts, so the ramps tell: lanes come and go on
 * the side of the ramp at that place, else on that of the ramp which they serve, else on the right.
 */
final class LaneSides {
    /** How far along a ramp its side is judged. */
    private static final double PROBE_METERS = 40;

    /** The longest lane for slowing before an exit, or for merging after an entrance. */
    private static final double AUXILIARY_METERS = 800;

    private record Step(double at, int change, Optional<Side> ramp) {}

    private LaneSides() {}

    /** The changes, in metres along the legs' centre lines. */
    static List<LaneChange> changesAlong(List<Leg> legs, Junctions junctions) {
        var steps = new ArrayList<Step>();
        double at = 0;
        for (int i = 1; i < legs.size(); i++) {
            Leg before = legs.get(i - 1);
            Leg after = legs.get(i);
            at += before.line().length();
            int change = after.lanes() - before.lanes();
            if (change > 0) {
                steps.add(new Step(
                        at, change, sideOfOther(junctions.branches(after, End.UPSTREAM), before, End.UPSTREAM)));
            } else if (change < 0) {
                steps.add(new Step(
                        at, change, sideOfOther(junctions.branches(before, End.DOWNSTREAM), after, End.DOWNSTREAM)));
            }
        }
        var changes = new ArrayList<LaneChange>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            int partner = step.change() > 0 ? i + 1 : i - 1;
            Side side = step.ramp().or(() -> served(step, steps, partner)).orElse(Side.RIGHT);
            changes.add(new LaneChange(step.at(), side, step.change()));
        }
        return changes;
    }

    private static Optional<Side> served(Step step, List<Step> steps, int partner) {
        if (partner < 0 || partner >= steps.size()) {
            return Optional.empty();
        }
        Step other = steps.get(partner);
        boolean undoes = other.change() * step.change() < 0 && Math.abs(other.at() - step.at()) <= AUXILIARY_METERS;
        return undoes ? other.ramp() : Optional.empty();
    }

    /** A two-way road that meets ours is a crossing, and says nothing of the lanes. */
    private static Optional<Side> sideOfOther(List<Leg> branches, Leg ours, End end) {
        return branches.stream()
                .filter(branch ->
                        !branch.isOn(ours.road()) && branch.road().lanes().isOneWay())
                .findFirst()
                .map(ramp -> {
                    Line line = ramp.line();
                    double reach = Math.min(PROBE_METERS, line.length());
                    var probe = line.pointAt(end == End.UPSTREAM ? line.length() - reach : reach);
                    return ours.line().locate(probe).offset() < 0 ? Side.LEFT : Side.RIGHT;
                });
    }
}
