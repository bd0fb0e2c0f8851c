/**
 * The classes that asn1bean generates for the messages of 2009. They are public only because it makes them so, and are
 * no part of the API: use {@code Message2009}.
 */
@NullUnmarked
package org.moveover.j2735.der;

import org.jspecify.annotations.NullUnmarked;
