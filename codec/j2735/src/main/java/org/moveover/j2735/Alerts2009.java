package org.moveover.j2735;

import static java.util.Objects.requireNonNullElse;
import static org.moveover.j2735.Fields2009.ber;
import static org.moveover.j2735.Fields2009.constant;
import static org.moveover.j2735.Fields2009.each;
import static org.moveover.j2735.Fields2009.number;
import static org.moveover.j2735.Fields2009.octets;
import static org.moveover.j2735.Fields2009.optional;
import static org.moveover.j2735.Fields2009.required;
import static org.moveover.j2735.Fields2009.twoOctets;
import static org.moveover.j2735.Fields2009.within;

import com.beanit.asn1bean.ber.types.BerInteger;
import com.beanit.asn1bean.ber.types.BerOctetString;
import java.util.List;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.DDateTime;
import org.moveover.j2735.common.FullPositionVector;
import org.moveover.j2735.common.PositionalAccuracy;
import org.moveover.j2735.common.TransmissionAndSpeed;
import org.moveover.j2735.common.TransmissionState;
import org.moveover.j2735.der.Acm;
import org.moveover.j2735.der.Eva;
import org.moveover.j2735.der.Events;
import org.moveover.j2735.der.Fix;
import org.moveover.j2735.der.Items;
import org.moveover.j2735.der.Moment;
import org.moveover.j2735.der.Rsa;
import org.moveover.j2735.element.Heading;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.rsa.RoadSideAlert;

/** The EVA, the RSA and the à la carte message, between 2009 and today. Like the real senders, we send a CRC of 0. */
@SuppressWarnings("EnumOrdinal") // The order of the gears is the declaration of their numbers.
final class Alerts2009 {
    private static final int SPEED_BITS = 13;

    private Alerts2009() {}

    static EmergencyVehicleAlert read(Eva eva) {
        return EmergencyVehicleAlert.builder()
                .id(octets(eva.getId(), 4))
                .rsaMsg(required("rsaMsg", eva.getRsaMsg(), Alerts2009::read))
                .responseType(constant(eva.getResponseType(), Codes2009.RESPONSE_TYPE))
                .basicType(constant(eva.getBasicType(), Codes2009.BASIC_TYPE))
                .vehicleType(constant(eva.getVehicleType(), Codes2009.VEHICLE_GROUP))
                .responseEquip(constant(eva.getResponseEquip(), Codes2009.EQUIPMENT))
                .responderType(constant(eva.getResponderType(), Codes2009.RESPONDER_GROUP))
                .build();
    }

    static Eva write(EmergencyVehicleAlert alert) {
        var eva = new Eva();
        eva.setMsgID(ber(Kind2009.EVA.id()));
        eva.setId(ber(alert.id()));
        eva.setRsaMsg(write(alert.rsaMsg()));
        eva.setResponseType(ber(alert.responseType(), Codes2009.RESPONSE_TYPE));
        eva.setBasicType(ber(alert.basicType(), Codes2009.BASIC_TYPE));
        eva.setVehicleType(ber(alert.vehicleType(), Codes2009.VEHICLE_GROUP));
        eva.setResponseEquip(ber(alert.responseEquip(), Codes2009.EQUIPMENT));
        eva.setResponderType(ber(alert.responderType(), Codes2009.RESPONDER_GROUP));
        eva.setCrc(twoOctets(0));
        return eva;
    }

    static RoadSideAlert read(Rsa rsa) {
        Events description = rsa.getDescription();
        return RoadSideAlert.builder()
                .msgCnt(required("msgCnt", rsa.getMsgCnt(), BerInteger::intValue))
                .typeEvent(required("typeEvent", rsa.getTypeEvent(), BerInteger::intValue))
                .description(description == null ? List.of() : each(description.getBerInteger(), BerInteger::intValue))
                .priority(octets(rsa.getPriority(), 1))
                .heading(Fields2009.headings(rsa.getHeading()))
                .extent(constant(rsa.getExtent(), Codes2009.EXTENT))
                .position(optional("positon", rsa.getPositon(), Alerts2009::read))
                .furtherInfoId(octets(rsa.getFurtherInfoID(), 2))
                .build();
    }

    static Rsa write(RoadSideAlert alert) {
        var rsa = new Rsa();
        rsa.setMsgID(ber(Kind2009.RSA.id()));
        rsa.setMsgCnt(ber(alert.msgCnt()));
        rsa.setTypeEvent(ber(alert.typeEvent()));
        if (!alert.description().isEmpty()) {
            rsa.setDescription(new Events());
            alert.description()
                    .forEach(code -> rsa.getDescription().getBerInteger().add(new BerInteger(code)));
        }
        rsa.setPriority(ber(alert.priority()));
        rsa.setHeading(ber(alert.heading()));
        rsa.setExtent(ber(alert.extent(), Codes2009.EXTENT));
        rsa.setPositon(optional("position", alert.position(), Alerts2009::write));
        rsa.setFurtherInfoID(ber(alert.furtherInfoId()));
        rsa.setCrc(twoOctets(0));
        return rsa;
    }

    static AlaCarte read(Acm acm) {
        return new AlaCarte(
                required(
                        "data",
                        acm.getData(),
                        items -> required("item7-87", items.getPayload(), it -> Octets.of(it.value))),
                Octets.of(acm.getLocal() == null ? new byte[0] : acm.getLocal().value));
    }

    static Acm write(AlaCarte message) {
        var acm = new Acm();
        acm.setMsgID(ber(Kind2009.ACM.id()));
        acm.setData(new Items());
        acm.getData().setPayload(ber(message.payload()));
        acm.setLocal(message.local().length() == 0 ? null : ber(message.local()));
        return acm;
    }

    private static FullPositionVector read(Fix fix) {
        return FullPositionVector.builder()
                .utcTime(optional("utcTime", fix.getUtcTime(), Alerts2009::read))
                .lon(required("long", fix.getLong(), Regions2009::longitude))
                .lat(required("lat", fix.getLat(), Regions2009::latitude))
                .elevation(Fields2009.elevation(fix.getElevation()))
                .heading(optional("heading", fix.getHeading(), heading -> within(heading, 0, Heading.UNAVAILABLE)))
                .speed(optional("speed", octets(fix.getSpeed(), 2), Alerts2009::motion))
                .posAccuracy(optional("posAccuracy", octets(fix.getPosAccuracy(), 4), Alerts2009::accuracy))
                .timeConfidence(constant(fix.getTimeConfidence(), Codes2009.TIME_CONFIDENCE))
                .build();
    }

    private static Fix write(FullPositionVector vector) {
        var fix = new Fix();
        fix.setUtcTime(optional("utcTime", vector.utcTime(), Alerts2009::write));
        fix.setLong(ber(vector.lon()));
        fix.setLat(ber(vector.lat()));
        fix.setElevation(optional("elevation", vector.elevation(), Fields2009::twoOctets));
        fix.setHeading(ber(vector.heading()));
        fix.setSpeed(optional("speed", vector.speed(), Alerts2009::write));
        fix.setPosAccuracy(optional("posAccuracy", vector.posAccuracy(), Alerts2009::write));
        fix.setTimeConfidence(ber(vector.timeConfidence(), Codes2009.TIME_CONFIDENCE));
        return fix;
    }

    private static DDateTime read(Moment time) {
        return new DDateTime(
                number(time.getYear()),
                number(time.getMonth()),
                number(time.getDay()),
                number(time.getHour()),
                number(time.getMinute()),
                number(time.getSecond()),
                null);
    }

    private static Moment write(DDateTime time) {
        if (requireNonNullElse(time.offset(), 0) != 0) {
            throw new J2735Exception("offset", "must be 0, since 2009 has only UTC here");
        }
        var moment = new Moment();
        moment.setYear(ber(time.year()));
        moment.setMonth(ber(time.month()));
        moment.setDay(ber(time.day()));
        moment.setHour(ber(time.hour()));
        moment.setMinute(ber(time.minute()));
        moment.setSecond(ber(time.second()));
        return moment;
    }

    private static TransmissionAndSpeed motion(Octets packed) {
        return new TransmissionAndSpeed(
                TransmissionState.values()[packed.toInt() >>> SPEED_BITS], packed.toInt() & ((1 << SPEED_BITS) - 1));
    }

    private static BerOctetString write(TransmissionAndSpeed motion) {
        return twoOctets(motion.transmission().ordinal() << SPEED_BITS | motion.speed());
    }

    private static PositionalAccuracy accuracy(Octets packed) {
        return new PositionalAccuracy(packed.get(0), packed.get(1), packed.toInt() & 0xFFFF);
    }

    private static BerOctetString write(PositionalAccuracy accuracy) {
        int packed = accuracy.semiMajor() << 24 | accuracy.semiMinor() << 16 | accuracy.orientation();
        return new BerOctetString(Octets.ofInt(packed).toByteArray());
    }
}
