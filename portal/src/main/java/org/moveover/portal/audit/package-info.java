/** The audit trail: who changed what, and when. Entries are added and never changed. */
@NullMarked
package org.moveover.portal.audit;

import org.jspecify.annotations.NullMarked;
