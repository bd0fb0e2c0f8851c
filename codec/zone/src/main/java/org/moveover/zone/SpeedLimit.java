package org.moveover.zone;

/** A lowered speed limit. */
public record SpeedLimit(Speed speed, Stretch stretch) {}
