/**
 * The responder alarm as a crew meets it: tones, the radio's key, horn and lights. Each looks at the alarm from a
 * thread of its own, so the alarm waits for none of them.
 */
@NullMarked
package org.moveover.gateway.alarm;

import org.jspecify.annotations.NullMarked;
