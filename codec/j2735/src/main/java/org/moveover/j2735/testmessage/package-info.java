/**
 * The sixteen test messages, which J2735 leaves free for local use:
 * a header and one regional extension of any octets.
 */
@NullMarked
package org.moveover.j2735.testmessage;

import org.jspecify.annotations.NullMarked;
