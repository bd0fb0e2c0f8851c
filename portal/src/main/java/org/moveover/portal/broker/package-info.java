/** The MQTT broker, who may do what on the embedded one, and the portal's own connection to it. */
@NullMarked
package org.moveover.portal.broker;

import org.jspecify.annotations.NullMarked;
