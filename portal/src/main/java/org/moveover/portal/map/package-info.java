/**
 * The map as a Vaadin component: Leaflet behind one custom element. It knows shapes, and nothing of what they mean.
 */
@NullMarked
package org.moveover.portal.map;

import org.jspecify.annotations.NullMarked;
