/** The inspector: paste a message, and see its fields and its shape on the map. */
@NullMarked
package org.moveover.portal.inspector;

import org.jspecify.annotations.NullMarked;
