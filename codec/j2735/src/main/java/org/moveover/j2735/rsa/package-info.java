/**
 * The roadside alert: one hazard near the sender,
 * sent alone or as the core of an emergency vehicle alert.
 */
@NullMarked
package org.moveover.j2735.rsa;

import org.jspecify.annotations.NullMarked;
