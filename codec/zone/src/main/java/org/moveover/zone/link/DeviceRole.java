package org.moveover.zone.link;

/** What a gateway is mounted on. */
public enum DeviceRole {
    /** A responder's vehicle: it broadcasts zones and its own position, and alarms its crew. */
    RESPONDER,
    /** A fixed unit beside the road: it broadcasts zones. */
    ROADSIDE
}
