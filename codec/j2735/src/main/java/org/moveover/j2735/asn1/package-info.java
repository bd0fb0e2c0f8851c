/**
 * The vocabulary in which J2735's types are declared: annotations for structure and constraints,
 * and the few value types that Java lacks (octets, flags, unknown extensions).
 */
@NullMarked
package org.moveover.j2735.asn1;

import org.jspecify.annotations.NullMarked;
