/**
 * The annotation processor that turns J2735's declarations into UPER code, a schema for JER and XER, and builders.
 * It runs while the library is compiled and is no part of its jar.
 */
@NullMarked
package org.moveover.j2735.generator;

import org.jspecify.annotations.NullMarked;
