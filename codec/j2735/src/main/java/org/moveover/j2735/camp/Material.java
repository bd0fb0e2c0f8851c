package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Extensible;

/** What a road is paved with. */
public enum Material implements Extensible<Material> {
    ASPHALT,
    CONCRETE,
    GRAVEL,
    BRUSHED_CONCRETE
}
