/**
 * What a road's surface is made of and how it grips,
 * as TIM and RSM have described it since 2024.
 */
@NullMarked
package org.moveover.j2735.surface;

import org.jspecify.annotations.NullMarked;
