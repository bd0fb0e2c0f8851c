/** What is in a responder's vehicle around the gateway: its speaker and wires, and the page on the crew's phones. */
@NullMarked
package org.moveover.gateway.cab;

import org.jspecify.annotations.NullMarked;
