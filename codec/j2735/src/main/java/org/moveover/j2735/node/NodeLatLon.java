package org.moveover.j2735.node;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.Latitude;
import org.moveover.j2735.element.Longitude;

/** A node at an absolute position. */
@Sequence
@Name("Node-LLmD-64b")
@Alternative("node-LatLon")
public record NodeLatLon(@Longitude int lon, @Latitude int lat) implements NodeOffsetPointLL, NodeOffsetPointXY {}
