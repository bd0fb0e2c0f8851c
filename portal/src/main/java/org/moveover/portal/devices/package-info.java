/** Gateways: their enrolment, what each should have on air, and what each reports. */
@NullMarked
package org.moveover.portal.devices;

import org.jspecify.annotations.NullMarked;
