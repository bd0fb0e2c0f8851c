/** The embedded MQTT broker, who may do what on it, and the portal's own connection to it. */
@NullMarked
package org.moveover.portal.broker;

import org.jspecify.annotations.NullMarked;
