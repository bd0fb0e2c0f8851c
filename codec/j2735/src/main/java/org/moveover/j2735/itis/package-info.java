/**
 * ITIS, the numbered phrases in which messages say what is happening:
 * items of a text, the lists that serve as enums, and codes to and from words.
 */
@NullMarked
package org.moveover.j2735.itis;

import org.jspecify.annotations.NullMarked;
