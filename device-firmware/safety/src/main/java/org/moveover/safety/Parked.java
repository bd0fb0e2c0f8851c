package org.moveover.safety;

import java.time.Instant;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.geo.Position;

/**
 * A responder's vehicle that has stopped.
 *
 * @param position where it stopped, which its receiver's wander does not move
 * @param since when it was first heard there
 * @param settled whether it has stayed for longer than a vehicle pauses in a queue
 */
public record Parked(TemporaryId id, Position position, Instant since, boolean settled) {}
