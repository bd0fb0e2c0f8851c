/** Users and API tokens: signing in, and their administration. */
@NullMarked
package org.moveover.portal.accounts;

import org.jspecify.annotations.NullMarked;
