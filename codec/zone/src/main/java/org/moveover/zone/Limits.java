package org.moveover.zone;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Range checks whose message names the field, the value and the range. */
final class Limits {
    private Limits() {}

    static void require(String field, double value, double least, double most, String unit) {
        if (!(value >= least - 1e-6 && value <= most + 1e-6)) {
            throw BadInputException.inField(
                    field, "%s is outside %s to %s %s".formatted(text(value), text(least), text(most), unit));
        }
    }

    static String text(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
