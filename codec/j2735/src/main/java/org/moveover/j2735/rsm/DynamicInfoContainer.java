package org.moveover.j2735.rsm;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** The text of a message sign. */
@Sequence
public record DynamicInfoContainer(
        InfoPriority priority,

        @Size(max = 12, item = "ShortString") @Length(max = 20)
        List<String> dmsSignString,

        RegionInfo applicableRegion,
        Extensions extensions)
        implements ContentContainer {
    public DynamicInfoContainer {
        dmsSignString = List.copyOf(dmsSignString);
    }

    public DynamicInfoContainer(InfoPriority priority, List<String> dmsSignString, RegionInfo applicableRegion) {
        this(priority, dmsSignString, applicableRegion, Extensions.NONE);
    }
}
