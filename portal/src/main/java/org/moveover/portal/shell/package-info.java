/** What every screen shares: the frame and its menu, live updates, dialogs, notices and wording. */
@NullMarked
package org.moveover.portal.shell;

import org.jspecify.annotations.NullMarked;
