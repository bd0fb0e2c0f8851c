package org.moveover.j2735.tim;

import java.util.List;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.itis.ItisItem;

/** What a frame says. Receivers should read the items whichever alternative carries them. */
@Choice
public sealed interface FrameContent {
    List<ItisItem> items();

    static FrameContent advisory(int... itisCodes) {
        return new Advisory(ItisItem.codes(itisCodes));
    }

    static FrameContent workZone(int... itisCodes) {
        return new WorkZone(ItisItem.codes(itisCodes));
    }

    static FrameContent speedLimit(int... itisCodes) {
        return new SpeedLimit(ItisItem.codes(itisCodes));
    }

    record Advisory(@Size(max = 100) @Length(max = 500) List<ItisItem> items) implements FrameContent {
        public Advisory {
            items = List.copyOf(items);
        }
    }

    record WorkZone(@Size(max = 16) @Length(max = 16) List<ItisItem> items) implements FrameContent {
        public WorkZone {
            items = List.copyOf(items);
        }
    }

    record GenericSign(@Size(max = 16) @Length(max = 16) List<ItisItem> items) implements FrameContent {
        public GenericSign {
            items = List.copyOf(items);
        }
    }

    record SpeedLimit(@Size(max = 16) @Length(max = 16) List<ItisItem> items) implements FrameContent {
        public SpeedLimit {
            items = List.copyOf(items);
        }
    }

    record ExitService(@Size(max = 16) @Length(max = 16) List<ItisItem> items) implements FrameContent {
        public ExitService {
            items = List.copyOf(items);
        }
    }
}
