/** The data folder, and what the features need to keep geometry in either database. */
@NullMarked
package org.moveover.portal.storage;

import org.jspecify.annotations.NullMarked;
