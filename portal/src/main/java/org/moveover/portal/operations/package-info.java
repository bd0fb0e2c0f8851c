/** The commander's screen: the live map, and the panel in which an incident is declared, changed and ended. */
@NullMarked
package org.moveover.portal.operations;

import org.jspecify.annotations.NullMarked;
