package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * One type that an {@link Open} field can hold. It stands on that field, or on a field whose type contains it. Where
 * two cases share an id, the first that parses strictly is taken.
 */
@Documented
@Repeatable(Case.All.class)
@Target(ElementType.RECORD_COMPONENT)
public @interface Case {
    int id();

    Class<?> type();

    /** How many consecutive ids share the type. The standard numbers their names from 00. */
    int count() default 1;

    /** Java's container for repeated cases. */
    @Documented
    @Target(ElementType.RECORD_COMPONENT)
    @interface All {
        Case[] value();
    }
}
