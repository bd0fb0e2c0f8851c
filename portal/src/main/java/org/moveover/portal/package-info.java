/**
 * The portal: screens, HTTP API, storage and MQTT, in packages by feature. It is a program, not a library: its classes
 * are public only where the features, or the command, need one another.
 */
@NullMarked
package org.moveover.portal;

import org.jspecify.annotations.NullMarked;
