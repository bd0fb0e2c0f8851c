package org.moveover.j2735.bsm;

import java.util.List;
import java.util.Optional;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;

/** The BSM: a vehicle's position, motion and state, sent ten times a second. */
@Sequence
public record BasicSafetyMessage(
        BsmCoreData coreData,
        @Size(max = 8, optional = true) List<PartII> partII,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 20;

    public BasicSafetyMessage {
        partII = List.copyOf(partII);
        regional = List.copyOf(regional);
    }

    public BasicSafetyMessage(BsmCoreData coreData) {
        this(coreData, List.of(), List.of(), Extensions.NONE);
    }

    public BasicSafetyMessage(BsmCoreData coreData, List<PartII> partII) {
        this(coreData, partII, List.of(), Extensions.NONE);
    }

    public static BasicSafetyMessageBuilder builder() {
        return new BasicSafetyMessageBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }

    /** The first block of part II that has the given type. */
    public <T extends PartIIValue> Optional<T> partII(Class<T> type) {
        return partII.stream()
                .map(PartII::value)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
