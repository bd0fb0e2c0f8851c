/** Reads OpenStreetMap files, PBF or XML, as streams and in any order of their elements. */
@NullMarked
package org.moveover.portal.roads.osm;

import org.jspecify.annotations.NullMarked;
