package org.moveover.zone.air;

import java.util.ArrayList;
import java.util.List;
import org.moveover.j2735.tim.FrameContent;
import org.moveover.j2735.tim.FrameId;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInfoType;

/** Words, and the regions in which a driver is to be shown them: one frame of a TIM. */
record Sign(FrameContent words, List<GeographicalPath> regions) {
    static final int MAX_REGIONS = 16;

    private static final int HIGHEST_PRIORITY = 7;

    static Sign of(FrameContent words, List<Region> regions) {
        return new Sign(words, regions.stream().map(Region::toPath).toList());
    }

    Sign alsoIn(GeographicalPath region) {
        var more = new ArrayList<>(regions);
        more.add(region);
        return new Sign(words, more);
    }

    TravelerDataFrame toFrame(Life life) {
        return TravelerDataFrame.builder()
                .frameType(
                        words instanceof FrameContent.SpeedLimit
                                ? TravelerInfoType.ROAD_SIGNAGE
                                : TravelerInfoType.ADVISORY)
                .msgId(FrameId.NONE)
                .startYear(Units.utc(life.from()).getYear())
                .startTime(Units.minuteOfYear(life.from()))
                .durationTime((int) life.length().toMinutes())
                .priority(HIGHEST_PRIORITY)
                .regions(regions)
                .content(words)
                .build();
    }
}
