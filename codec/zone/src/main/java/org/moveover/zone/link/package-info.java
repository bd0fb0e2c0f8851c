/**
 * What the portal and a device say to each other: the enrolment file, and the MQTT topics and payloads. Each carries
 * a format number, and a reader ignores fields that it does not know.
 */
@NullMarked
package org.moveover.zone.link;

import org.jspecify.annotations.NullMarked;
