package org.moveover.safety;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;

/**
 * All that a responder's gateway knows of itself.
 *
 * @param fix its last; null if it never had one
 * @param scenes the zones of the post's scenes, as they are on the air
 * @param fit whether its radio and its receiver work
 */
public record Vantage(Post post, @Nullable Fix fix, List<Declaration> scenes, boolean fit, Clocks clocks) {
    public static final Vantage NOWHERE = new Vantage(Post.NOWHERE, null, List.of(), false, Clocks.STEADY);
}
