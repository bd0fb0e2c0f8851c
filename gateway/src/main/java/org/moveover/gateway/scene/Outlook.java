package org.moveover.gateway.scene;

import org.jspecify.annotations.Nullable;

/**
 * What a crew is shown of its scene.
 *
 * @param name of the portal's incident; may be empty
 * @param layout of the scene, or with none the guess that a declaration starts from; null if there is neither
 * @param heading of the traffic; null if unknown
 * @param canEnd whether this crew declared it
 * @param hindrance why no scene can be declared or changed; empty if one can
 */
public record Outlook(
        Source source,
        String name,
        @Nullable Layout layout,
        @Nullable Double heading,
        boolean canEnd,
        String hindrance) {
    /** Whose zone protects the vehicle. */
    public enum Source {
        NONE,
        CREW,
        LIGHT_BAR,
        PORTAL
    }
}
