/** Who may do what. Every service method that a user can reach takes an actor and checks it. */
@NullMarked
package org.moveover.portal.access;

import org.jspecify.annotations.NullMarked;
