package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.BitString;

/** What the user is doing with the device, as a sign of distraction. */
@BitString(size = 9, extensible = true)
public enum PersonalDeviceUsageState {
    UNAVAILABLE,
    OTHER,
    IDLE,
    LISTENING_TO_AUDIO,
    TYPING,
    CALLING,
    PLAYING_GAMES,
    READING,
    VIEWING
}
