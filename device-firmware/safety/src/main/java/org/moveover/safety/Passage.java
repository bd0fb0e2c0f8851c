package org.moveover.safety;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.air.Responder;
import org.moveover.zone.air.Threat;

/**
 * A vehicle that raised the alarm to 3 or 4, once it has passed.
 *
 * @param at the time of day of its worst moment
 * @param worst its threat at that moment
 * @param speed at that moment; null if it was neither heard nor seen
 * @param track its fixes from when it first was a threat, timed by the same clock as {@code at}
 * @param scene the zone that it threatened, as it was then
 * @param responders those that stood there
 */
public record Passage(
        Instant at,
        Threat worst,
        @Nullable Speed speed,
        List<Fix> track,
        Declaration scene,
        List<Responder> responders) {}
