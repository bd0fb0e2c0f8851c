package org.moveover.j2735;

import static java.util.Objects.requireNonNullElse;
import static org.moveover.j2735.Fields2009.ber;
import static org.moveover.j2735.Fields2009.constant;
import static org.moveover.j2735.Fields2009.each;
import static org.moveover.j2735.Fields2009.number;
import static org.moveover.j2735.Fields2009.octets;
import static org.moveover.j2735.Fields2009.optional;
import static org.moveover.j2735.Fields2009.required;
import static org.moveover.j2735.Fields2009.within;

import com.beanit.asn1bean.ber.types.BerInteger;
import com.beanit.asn1bean.ber.types.BerOctetString;
import com.beanit.asn1bean.ber.types.string.BerIA5String;
import java.util.Iterator;
import java.util.List;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.der.Area;
import org.moveover.j2735.der.Areas;
import org.moveover.j2735.der.CodeOrText;
import org.moveover.j2735.der.LaterFields;
import org.moveover.j2735.der.Names;
import org.moveover.j2735.der.Sign;
import org.moveover.j2735.der.SignKey;
import org.moveover.j2735.der.SignPost;
import org.moveover.j2735.der.Signs;
import org.moveover.j2735.der.Tim;
import org.moveover.j2735.der.Word;
import org.moveover.j2735.der.Wording;
import org.moveover.j2735.der.Words;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MinutesDuration;
import org.moveover.j2735.itis.ItisItem;
import org.moveover.j2735.tim.FrameContent;
import org.moveover.j2735.tim.FrameId;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.RoadSignId;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInfoType;
import org.moveover.j2735.tim.TravelerInformation;

/** The TIM, between 2009 and today. */
final class Tims2009 {
    private static final int PACKET_ID_OCTETS = 9;
    private static final int LAST_YEAR = 9999;

    private Tims2009() {}

    static TravelerInformation read(Tim tim) {
        LaterFields later = requireNonNullElse(tim.getLocal(), new LaterFields());
        Iterator<BerIA5String> names = requireNonNullElse(later.getRegionNames(), new Names())
                .getBerIA5String()
                .iterator();
        List<TravelerDataFrame> frames = required(
                "dataFrames", tim.getDataFrames(), signs -> each(nonEmpty(signs.getSign()), sign -> read(sign, names)));
        return TravelerInformation.builder()
                .msgCnt(requireNonNullElse(number(later.getMsgCnt()), 0))
                .timeStamp(optional("local.timeStamp", later.getTimeStamp(), Tims2009::minute))
                .packetId(optional("packetID", tim.getPacketID(), Tims2009::packetId))
                .urlB(optional("urlB", tim.getUrlB(), Fields2009::text))
                .dataFrames(frames)
                .build();
    }

    static Tim write(TravelerInformation message) {
        var later = new LaterFields();
        later.setMsgCnt(ber(message.msgCnt()));
        later.setTimeStamp(ber(message.timeStamp()));
        later.setRegionNames(new Names());
        message.dataFrames().stream()
                .flatMap(frame -> frame.regions().stream())
                .forEach(region ->
                        later.getRegionNames().getBerIA5String().add(ber(requireNonNullElse(region.name(), ""))));
        var tim = new Tim();
        tim.setMsgID(ber(Kind2009.TIM.id()));
        tim.setPacketID(ber(message.packetId()));
        tim.setUrlB(ber(message.urlB()));
        tim.setDataFrameCount(ber(message.dataFrames().size()));
        tim.setDataFrames(new Signs());
        tim.getDataFrames()
                .getSign()
                .addAll(required("dataFrames", message.dataFrames(), all -> each(all, Tims2009::write)));
        tim.setCrc(Fields2009.twoOctets(0));
        tim.setLocal(later);
        return tim;
    }

    /** Real senders use four or eight octets. Zeros go in front. */
    private static Octets packetId(BerOctetString sent) {
        byte[] id = new byte[PACKET_ID_OCTETS];
        int kept = Math.min(sent.value.length, id.length);
        System.arraycopy(sent.value, sent.value.length - kept, id, id.length - kept, kept);
        return Octets.of(id);
    }

    private static TravelerDataFrame read(Sign sign, Iterator<BerIA5String> names) {
        List<Area> areas = required("regions", sign.getRegions(), regions -> nonEmpty(regions.getArea()));
        List<GeographicalPath> regions = required(
                "regions",
                areas,
                all -> each(all, area -> {
                    String name = names.hasNext() ? Fields2009.text(names.next()) : "";
                    return Regions2009.read(area, sign)
                            .name(name.isEmpty() ? null : name)
                            .build();
                }));
        Extensible<TravelerInfoType> type = constant(sign.getFrameType(), Codes2009.FRAME_TYPE);
        int minutes = required("duratonTime", sign.getDuratonTime(), BerInteger::intValue);
        return TravelerDataFrame.builder()
                .frameType(requireNonNullElse(type, TravelerInfoType.UNKNOWN))
                .msgId(required("msgId", sign.getMsgId(), Tims2009::read))
                .startYear(optional("startYear", sign.getStartYear(), year -> within(year, 0, LAST_YEAR)))
                .startTime(required("startTime", sign.getStartTime(), Tims2009::minute))
                .durationTime(Math.clamp(minutes, 0, MinutesDuration.FOREVER))
                .priority(required("priority", sign.getPriority(), BerInteger::intValue))
                .regions(regions)
                .content(required("content", sign.getContent(), Tims2009::read))
                .url(optional("url", sign.getUrl(), Fields2009::text))
                .build();
    }

    private static Sign write(TravelerDataFrame frame) {
        var sign = new Sign();
        sign.setFrameType(requireNonNullElse(ber(frame.frameType(), Codes2009.FRAME_TYPE), new BerInteger(0)));
        sign.setMsgId(write(frame.msgId()));
        sign.setStartYear(ber(frame.startYear()));
        sign.setStartTime(ber(frame.startTime()));
        sign.setDuratonTime(ber(frame.durationTime()));
        sign.setPriority(ber(frame.priority()));
        sign.setRegions(new Areas());
        sign.getRegions().getArea().addAll(required("regions", frame.regions(), all -> each(all, Regions2009::write)));
        sign.setContent(write(frame.content()));
        sign.setUrl(ber(frame.url()));
        return sign;
    }

    private static FrameId read(SignKey key) {
        SignPost post = key.getRoadSignID();
        if (post == null) {
            Octets id = octets(key.getFurtherInfoID(), 2);
            return id == null ? FrameId.NONE : new FrameId.FurtherInfo(id);
        }
        return new RoadSignId(
                required("roadSignID.position", post.getPosition(), Regions2009::read),
                requireNonNullElse(Fields2009.headings(post.getViewAngle()), HeadingSlice.NONE),
                constant(post.getMutcdCode(), Codes2009.MUTCD_CODE),
                octets(post.getCrc(), 2));
    }

    private static SignKey write(FrameId id) {
        var key = new SignKey();
        switch (id) {
            case FrameId.FurtherInfo(Octets further) -> key.setFurtherInfoID(ber(further));
            case RoadSignId sign -> {
                var post = new SignPost();
                post.setPosition(Regions2009.write(sign.position()));
                post.setViewAngle(ber(sign.viewAngle()));
                post.setMutcdCode(ber(sign.mutcdCode(), Codes2009.MUTCD_CODE));
                post.setCrc(ber(sign.crc()));
                key.setRoadSignID(post);
            }
        }
        return key;
    }

    private static FrameContent read(Wording wording) {
        if (wording.getAdvisory() != null) {
            return new FrameContent.Advisory(read("advisory", wording.getAdvisory()));
        } else if (wording.getWorkZone() != null) {
            return new FrameContent.WorkZone(read("workZone", wording.getWorkZone()));
        } else if (wording.getGenericSign() != null) {
            return new FrameContent.GenericSign(read("genericSign", wording.getGenericSign()));
        } else if (wording.getSpeedLimit() != null) {
            return new FrameContent.SpeedLimit(read("speedLimit", wording.getSpeedLimit()));
        }
        return new FrameContent.ExitService(read("exitService", wording.getExitService()));
    }

    private static Wording write(FrameContent content) {
        var words = new Words();
        content.items().forEach(item -> words.getWord().add(write(item)));
        var wording = new Wording();
        switch (content) {
            case FrameContent.Advisory advisory -> wording.setAdvisory(words);
            case FrameContent.WorkZone workZone -> wording.setWorkZone(words);
            case FrameContent.GenericSign sign -> wording.setGenericSign(words);
            case FrameContent.SpeedLimit limit -> wording.setSpeedLimit(words);
            case FrameContent.ExitService service -> wording.setExitService(words);
        }
        return wording;
    }

    private static List<ItisItem> read(String name, Words words) {
        return required(
                name, words.getWord(), all -> each(all, word -> required("item", word.getItem(), Tims2009::read)));
    }

    private static ItisItem read(CodeOrText item) {
        return item.getItis() != null
                ? new ItisItem.Code(item.getItis().intValue())
                : new ItisItem.Text(Fields2009.text(item.getText()));
    }

    private static Word write(ItisItem item) {
        var word = new Word();
        word.setItem(new CodeOrText());
        switch (item) {
            case ItisItem.Code(int code) -> word.getItem().setItis(ber(code));
            case ItisItem.Text(String text) -> word.getItem().setText(ber(text));
        }
        return word;
    }

    private static int minute(BerInteger field) {
        return within(field, 0, MinuteOfTheYear.UNAVAILABLE);
    }

    private static <T> List<T> nonEmpty(List<T> items) {
        if (items.isEmpty()) {
            throw new J2735Exception("is empty");
        }
        return items;
    }
}
