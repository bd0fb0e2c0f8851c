package org.moveover.j2735;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moveover.j2735.itis.Itis;

/**
 * An enumeration of 2009: the numbers that DER sends, for today's constants of the same names.
 *
 * @param numbers in the order of the constants
 */
record Codes2009(List<?> constants, List<String> names, List<Integer> numbers) {
    static final Codes2009 FRAME_TYPE = counting(TimSchema.TravelerInfoType, 0, 4, 0);
    static final Codes2009 MUTCD_CODE = counting(TimSchema.MutcdCode, 0, 7, 0);
    static final Codes2009 DIRECTIONALITY = counting(TimSchema.DirectionOfUse, 1, 4, 0);
    static final Codes2009 RESPONSE_TYPE = counting(CommonSchema.ResponseType, 0, 4, 0);
    static final Codes2009 BASIC_TYPE = counting(CommonSchema.VehicleType, 0, 16, 0);
    static final Codes2009 TIME_CONFIDENCE = counting(CommonSchema.TimeConfidence, 0, 40, 0);
    static final Codes2009 VEHICLE_GROUP = counting(ItisSchema.VehicleGroupAffected, 0, 35, 9217);
    static final Codes2009 RESPONDER_GROUP = counting(ItisSchema.ResponderGroupAffected, 0, 14, 9729);
    static final Codes2009 EQUIPMENT = equipment();
    static final Codes2009 EXTENT = extent();

    private static final Map<String, Codes2009> BY_FIELD = Map.ofEntries(
            Map.entry("msgID", messageIds()),
            Map.entry("frameType", FRAME_TYPE),
            Map.entry("mutcdCode", MUTCD_CODE),
            Map.entry("directionality", DIRECTIONALITY),
            Map.entry("commonDirectionality", DIRECTIONALITY),
            Map.entry("responseType", RESPONSE_TYPE),
            Map.entry("basicType", BASIC_TYPE),
            Map.entry("timeConfidence", TIME_CONFIDENCE),
            Map.entry("vehicleType", VEHICLE_GROUP),
            Map.entry("responderType", RESPONDER_GROUP),
            Map.entry("responseEquip", EQUIPMENT),
            Map.entry("extent", EXTENT));

    /** The type of an integer field, if its numbers have names. */
    static Optional<AsnType> ofField(String name) {
        return Optional.ofNullable(BY_FIELD.get(name))
                .map(codes -> new AsnType.Enumerated(codes.numbers, codes.names, false));
    }

    Object constantOf(int number) {
        return constants.get(numbers.indexOf(number));
    }

    /** Empty for a constant that came after 2009. */
    Optional<Integer> numberOf(Object constant) {
        return Optional.of(constants.indexOf(constant))
                .filter(index -> index >= 0)
                .map(numbers::get);
    }

    private static Codes2009 counting(AsnType type, int from, int to, int first) {
        return pick(type, IntStream.range(from, to), IntStream.range(first, first + to - from));
    }

    /** The distances up to 100 km, and "forever". */
    private static Codes2009 extent() {
        return pick(
                CommonSchema.Extent,
                IntStream.concat(IntStream.rangeClosed(0, 10), IntStream.of(15)),
                IntStream.concat(IntStream.rangeClosed(0, 10), IntStream.of(127)));
    }

    /** Their numbers are their ITIS codes, which have gaps. */
    private static Codes2009 equipment() {
        return pick(
                ItisSchema.IncidentResponseEquipment,
                IntStream.range(0, 72),
                IntStream.rangeClosed(9985, 10_114)
                        .filter(code -> Itis.phrase(code).isPresent()));
    }

    private static Codes2009 messageIds() {
        List<Kind2009> kinds = Arrays.asList(Kind2009.values());
        return new Codes2009(
                kinds,
                kinds.stream().map(Kind2009::idName).toList(),
                kinds.stream().map(Kind2009::id).toList());
    }

    private static Codes2009 pick(AsnType type, IntStream indexes, IntStream numbers) {
        var today = (AsnType.Enumerated) type;
        List<Integer> picked = indexes.boxed().toList();
        return new Codes2009(
                picked.stream().map(today.constants()::get).toList(),
                picked.stream().map(today.names()::get).toList(),
                numbers.boxed().toList());
    }
}
