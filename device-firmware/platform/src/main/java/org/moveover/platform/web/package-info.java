/** A small web server for a device's own pages: static files, and live values as server-sent events. */
@NullMarked
package org.moveover.platform.web;

import org.jspecify.annotations.NullMarked;
