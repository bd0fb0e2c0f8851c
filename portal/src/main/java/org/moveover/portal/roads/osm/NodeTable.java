package org.moveover.portal.roads.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/** The positions of the wanted nodes alone, in 16 bytes each. First name the ways, then offer the nodes. */
public final class NodeTable {
    private static final double UNITS_PER_DEGREE = 1e7;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private long[] ids = new long[1 << 12];
    private int count;
    private int[] lons = {};
    private int[] lats = {};

    public void want(OsmFile.Way way) {
        int more = way.nodes().length;
        if (count + more > ids.length) {
            compact();
            ids = Arrays.copyOf(ids, Math.max(ids.length, (count + more) * 3 / 2));
        }
        System.arraycopy(way.nodes(), 0, ids, count, more);
        count += more;
    }

    public void offer(OsmFile.Node node) {
        int i = indexOf(node.id());
        if (i >= 0) {
            lons[i] = (int) Math.round(node.position().lon() * UNITS_PER_DEGREE);
            lats[i] = (int) Math.round(node.position().lat() * UNITS_PER_DEGREE);
        }
    }

    /** The way's line; several where the extract cut it, and none where it holds too few of its nodes. */
    public List<Line> linesOf(OsmFile.Way way) {
        var runs = new ArrayList<List<Position>>(List.of(new ArrayList<>()));
        for (long node : way.nodes()) {
            int i = indexOf(node);
            if (i >= 0 && lats[i] != UNKNOWN) {
                runs.getLast().add(new Position(lons[i] / UNITS_PER_DEGREE, lats[i] / UNITS_PER_DEGREE));
            } else if (!runs.getLast().isEmpty()) {
                runs.add(new ArrayList<>());
            }
        }
        return runs.stream().filter(Line::canJoin).map(Line::new).toList();
    }

    private int indexOf(long node) {
        if (lats.length != ids.length) {
            compact();
            ids = Arrays.copyOf(ids, count);
            lons = new int[count];
            lats = new int[count];
            Arrays.fill(lats, UNKNOWN);
        }
        return Arrays.binarySearch(ids, node);
    }

    private void compact() {
        Arrays.sort(ids, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (distinct == 0 || ids[i] != ids[distinct - 1]) {
                ids[distinct++] = ids[i];
            }
        }
        count = distinct;
    }
}
