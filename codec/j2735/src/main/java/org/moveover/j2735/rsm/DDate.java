package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.DDay;
import org.moveover.j2735.element.DMonth;
import org.moveover.j2735.element.DYear;

/** A calendar date. */
@Sequence
public record DDate(
        @DYear int year, @DMonth int month, @DDay int day) {}
