package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Hyphenated;

/** How urgent a sign's text is. */
@Hyphenated
public enum InfoPriority {
    LOW_PRIORITY,
    MEDIUM_PRIORITY,
    HIGH_PRIORITY,
    CRITICAL
}
