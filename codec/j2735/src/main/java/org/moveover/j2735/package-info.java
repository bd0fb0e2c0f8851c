/**
 * SAE J2735 messages to and from bytes and text. Start at {@link org.moveover.j2735.J2735};
 * the values are in one package for each message.
 */
@NullMarked
package org.moveover.j2735;

import org.jspecify.annotations.NullMarked;
