/**
 * The gateway on a responder's vehicle or at the roadside. The air, the alarm, the portal and the disk each have a
 * thread, and the first two never wait for the others.
 */
@NullMarked
package org.moveover.gateway;

import org.jspecify.annotations.NullMarked;
