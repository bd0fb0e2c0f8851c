/**
 * The centre lines of lanes and paths, as TIM and MAP describe them:
 * chains of offsets, with attributes that change from node to node.
 */
@NullMarked
package org.moveover.j2735.node;

import org.jspecify.annotations.NullMarked;
