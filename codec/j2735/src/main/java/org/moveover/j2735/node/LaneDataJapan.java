package org.moveover.j2735.node;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Sequence;

/** Japan's addition to a lane's measurements. It has no fields yet. */
@Sequence
@Name("LaneDataAttribute-addGrpB")
public record LaneDataJapan(Extensions extensions) implements OpenValue {}
