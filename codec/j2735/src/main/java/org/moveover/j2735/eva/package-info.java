/**
 * The emergency vehicle alert, by which a responder's vehicle
 * tells traffic where it is and what it is doing.
 */
@NullMarked
package org.moveover.j2735.eva;

import org.jspecify.annotations.NullMarked;
