/**
 * The types that several messages share: positions, times, headings, confidence,
 * and the regional extensions that almost any of them can carry.
 */
@NullMarked
package org.moveover.j2735.common;

import org.jspecify.annotations.NullMarked;
