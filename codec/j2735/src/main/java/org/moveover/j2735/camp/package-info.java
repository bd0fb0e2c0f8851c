/**
 * CAMP's draft 5.1 of the road safety message, which work-zone tools still send.
 * It shares id 33 and many names with the published one, but not its layout.
 */
@NullMarked
package org.moveover.j2735.camp;

import org.jspecify.annotations.NullMarked;
