/** What happened at an incident: it is recorded as it goes, and played back, printed or exported afterwards. */
@NullMarked
package org.moveover.portal.review;

import org.jspecify.annotations.NullMarked;
