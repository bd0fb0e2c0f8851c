package org.moveover.j2735;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.beanit.asn1bean.ber.types.BerInteger;
import com.beanit.asn1bean.ber.types.BerOctetString;
import com.beanit.asn1bean.ber.types.string.BerIA5String;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Octets;

/**
 * Describes asn1bean's classes as {@link AsnType}s, so that the messages of 2009 get the same JER, XER and field paths
 * as the others. It reads their fields by reflection, which the UPER code never does.
 */
final class BeanSchema {
    /** The name that marks a sequence as standing for a choice: text shows both alike. */
    static final String CHOICE = "CHOICE";

    private static final AsnType.Bounds ANY = new AsnType.Bounds(Integer.MIN_VALUE, Integer.MAX_VALUE, false);

    /** What the text forms call our classes and fields, where that differs. */
    private static final Map<String, String> NAMES = Map.of(
            "Tim", "TravelerInformation",
            "Eva", "EmergencyVehicleAlert",
            "Rsa", "RoadSideAlert",
            "Acm", "AlaCarte",
            "Area", "ValidRegion",
            "Corner", "RegionOffsets",
            "BerOctetString", "Offsets",
            "BerInteger", "ITIScodes",
            "long_", "long",
            "payload", "item7-87");

    private static final Map<String, Integer> TAGS = Map.of("item7-87", 158, "local", 205);

    private static final ClassValue<AsnType.Sequence> SEQUENCES = new ClassValue<>() {
        @Override
        protected AsnType.Sequence computeValue(Class<?> bean) {
            return sequence(bean);
        }
    };

    private BeanSchema() {}

    static AsnType.Sequence of(Class<?> bean) {
        return SEQUENCES.get(bean);
    }

    /** The context tag of a field: its place, unless the module gives it another. */
    static int tagOf(AsnType.Sequence sequence, int index) {
        return TAGS.getOrDefault(sequence.fields().get(index).name(), index);
    }

    static <T> T create(Class<T> bean) {
        try {
            return bean.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("not a class of asn1bean's: " + bean, e);
        }
    }

    private static AsnType typeOf(Class<?> bean, String field) {
        if (bean == BerInteger.class) {
            return new AsnType.Wrapper(
                    Codes2009.ofField(field).orElse(new AsnType.Int(ANY, false)),
                    number -> new BerInteger((Integer) number),
                    value -> ((BerInteger) value).intValue());
        } else if (bean == BerIA5String.class) {
            return new AsnType.Wrapper(
                    new AsnType.Text(ANY),
                    text -> new BerIA5String(((String) text).getBytes(UTF_8)),
                    value -> new String(((BerIA5String) value).value, UTF_8));
        } else if (bean == BerOctetString.class) {
            return new AsnType.Wrapper(
                    new AsnType.OctetString(ANY),
                    octets -> new BerOctetString(((Octets) octets).toByteArray()),
                    value -> Octets.of(((BerOctetString) value).value));
        }
        Field first = fieldsOf(bean).getFirst();
        return first.getType() == List.class ? list(bean, first) : of(bean);
    }

    private static AsnType list(Class<?> bean, Field items) {
        var item = (Class<?>) ((ParameterizedType) items.getGenericType()).getActualTypeArguments()[0];
        return new AsnType.Wrapper(
                new AsnType.ListOf(typeOf(item, ""), nameOf(item), ANY),
                list -> filled(bean, List.of(items), new Object[] {list}),
                value -> Objects.requireNonNull(get(items, value)));
    }

    private static AsnType.Sequence sequence(Class<?> bean) {
        List<Field> fields = fieldsOf(bean);
        boolean choice = Arrays.stream(bean.getFields())
                .noneMatch(field -> field.getName().equals("tag"));
        return new AsnType.Sequence(
                choice ? CHOICE : nameOf(bean),
                fields.stream()
                        .map(field -> new AsnType.Field(
                                NAMES.getOrDefault(field.getName(), field.getName()),
                                List.of(),
                                typeOf(field.getType(), field.getName()),
                                true))
                        .toList(),
                fields.size(),
                false,
                (values, extensions) -> filled(bean, fields, choice ? onlyOne(values) : values),
                value -> new AsnType.Parts(
                        Extensions.NONE,
                        fields.stream().map(field -> get(field, value)).toList()));
    }

    private static @Nullable Object[] onlyOne(@Nullable Object[] values) {
        long given = Arrays.stream(values).filter(Objects::nonNull).count();
        if (given != 1) {
            throw new J2735Exception("needs exactly one alternative, not " + given);
        }
        return values;
    }

    private static String nameOf(Class<?> bean) {
        return bean == BerIA5String.class ? "IA5String" : NAMES.getOrDefault(bean.getSimpleName(), "SEQUENCE");
    }

    /** Leaves out the cache of encoded bytes that each class has. */
    private static List<Field> fieldsOf(Class<?> bean) {
        List<Field> fields = Arrays.stream(bean.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.getType() != byte[].class)
                .toList();
        fields.forEach(field -> field.setAccessible(true));
        return fields;
    }

    private static Object filled(Class<?> bean, List<Field> fields, @Nullable Object[] values) {
        Object value = create(bean);
        try {
            for (int i = 0; i < values.length; i++) {
                fields.get(i).set(value, values[i]);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot fill " + bean, e);
        }
        return value;
    }

    private static @Nullable Object get(Field field, Object bean) {
        try {
            return field.get(bean);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + field, e);
        }
    }
}
