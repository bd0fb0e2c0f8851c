package org.moveover.safety;

/** How a gateway knows of a threat. None can take back what another says. */
enum Witness {
    /** The vehicle's threat message. */
    OWN_WORD,
    /** The same, with a time or a track that gives cause for doubt: enough for a tone, and not for the horn. */
    DOUBTFUL_WORD,
    BSM,
    RADAR
}
