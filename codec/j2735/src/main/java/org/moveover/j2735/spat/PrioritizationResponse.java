package org.moveover.j2735.spat;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.SignalGroupId;
import org.moveover.j2735.element.StationId;

/** A controller's answer to one station's request for priority. */
@Sequence
public record PrioritizationResponse(
        @Name("stationID") @StationId long stationId,
        Extensible<PrioritizationResponseStatus> priorState,
        @SignalGroupId int signalGroup,
        Extensions extensions) {
    public PrioritizationResponse(
            long stationId, Extensible<PrioritizationResponseStatus> priorState, int signalGroup) {
        this(stationId, priorState, signalGroup, Extensions.NONE);
    }
}
