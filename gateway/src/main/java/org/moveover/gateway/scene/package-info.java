/**
 * What a crew can declare with no portal and no map: a scene on the road that its own vehicle came by. No input,
 * output, clock or thread.
 */
@NullMarked
package org.moveover.gateway.scene;

import org.jspecify.annotations.NullMarked;
