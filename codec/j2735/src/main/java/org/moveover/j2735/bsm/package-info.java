/**
 * The basic safety message, which every equipped vehicle sends ten times a second,
 * with all the blocks of its part II.
 */
@NullMarked
package org.moveover.j2735.bsm;

import org.jspecify.annotations.NullMarked;
