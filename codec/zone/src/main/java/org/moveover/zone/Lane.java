package org.moveover.zone;

import java.util.Locale;

/** Something that can be closed: a travel lane or a shoulder. */
public sealed interface Lane {
    Lane LEFT_SHOULDER = new Shoulder(Side.LEFT);
    Lane RIGHT_SHOULDER = new Shoulder(Side.RIGHT);

    static Lane number(int number) {
        return new Travel(number);
    }

    /** Lanes count from the left, from 1, in the direction of travel. */
    record Travel(int number) implements Lane {
        @Override
        public String toString() {
            return "lane " + number;
        }
    }

    /** The paved strip beside the outermost lane. */
    record Shoulder(Side side) implements Lane {
        @Override
        public String toString() {
            return side.name().toLowerCase(Locale.ROOT) + " shoulder";
        }
    }
}
