package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Hyphenated;

/** The subject of a sign's text. */
@Hyphenated
public enum TypeOfDynamicInfo implements Extensible<TypeOfDynamicInfo> {
    ROAD_WORK,
    ROAD_CLOSURE,
    TRAVEL_TIME,
    CONGESTION,
    INCIDENT,
    OBSTRUCTION,
    WEATHER_ALERT,
    SPECIAL_EVENT
}
