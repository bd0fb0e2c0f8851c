/** Why a request was refused, and how an HTTP client is told so. */
@NullMarked
package org.moveover.portal.problems;

import org.jspecify.annotations.NullMarked;
