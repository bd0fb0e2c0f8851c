/** The V2X radio. It signs what it is given and checks what it hears, so no key is held here. */
@NullMarked
package org.moveover.platform.radio;

import org.jspecify.annotations.NullMarked;
