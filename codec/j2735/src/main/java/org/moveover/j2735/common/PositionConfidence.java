package org.moveover.j2735.common;

/** How exact a horizontal position is. */
public enum PositionConfidence {
    UNAVAILABLE,
    A_500M,
    A_200M,
    A_100M,
    A_50M,
    A_20M,
    A_10M,
    A_5M,
    A_2M,
    A_1M,
    A_50CM,
    A_20CM,
    A_10CM,
    A_5CM,
    A_2CM,
    A_1CM
}
