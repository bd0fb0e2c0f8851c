package org.moveover.j2735.spat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.MinuteOfTheYear;

/** The SPaT: what each signal of an intersection shows, and when it will change. */
@Sequence
@Name("SPAT")
public record Spat(
        @MinuteOfTheYear @Nullable Integer timeStamp,
        @DescriptiveName @Nullable String name,
        @Size(max = 32) List<IntersectionState> intersections,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 19;

    public Spat {
        intersections = List.copyOf(intersections);
        regional = List.copyOf(regional);
    }

    public Spat(List<IntersectionState> intersections) {
        this(null, null, intersections, List.of(), Extensions.NONE);
    }

    public static SpatBuilder builder() {
        return new SpatBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}
