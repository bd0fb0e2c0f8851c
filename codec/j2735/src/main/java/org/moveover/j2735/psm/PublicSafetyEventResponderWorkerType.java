package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Name;

/** The trade of a responder or road worker. */
public enum PublicSafetyEventResponderWorkerType implements Extensible<PublicSafetyEventResponderWorkerType> {
    UNAVAILABLE,
    @Name("towOperater")
    TOW_OPERATOR,
    @Name("fireAndEMSWorker")
    FIRE_AND_EMS_WORKER,
    @Name("aDOTWorker")
    DOT_WORKER,
    LAW_ENFORCEMENT,
    HAZMAT_RESPONDER,
    ANIMAL_CONTROL_WORKER,
    OTHER_PERSONNEL
}
