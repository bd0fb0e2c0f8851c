package org.moveover.j2735.itis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;

/** The codes that stand for numbers. */
final class Numbers {
    /** Consecutive codes for the fractions {@code (first + i * step) / denominator}, up to {@code last}. */
    private record Run(int code, int first, int last, int step, int denominator) {
        static Run whole(int code, int first, int last, int step) {
            return new Run(code, first, last, step, 1);
        }

        static Run fraction(int code, int numerator, int denominator) {
            return new Run(code, numerator, numerator, 1, denominator);
        }
    }

    private static final List<Run> RUNS = List.of(
            Run.fraction(11521, 1, 16),
            Run.fraction(11522, 1, 10),
            Run.fraction(11523, 1, 8),
            Run.fraction(11524, 1, 4),
            Run.fraction(11525, 1, 3),
            Run.fraction(11526, 1, 2),
            Run.fraction(11527, 3, 4),
            Run.whole(11531, 300, 1000, 50),
            Run.whole(11546, 1100, 3000, 100),
            Run.whole(11566, 3500, 10_000, 500),
            Run.whole(11580, 11_000, 30_000, 1000),
            Run.whole(11600, 35_000, 100_000, 5000),
            Run.whole(12545, 1, 255, 1));

    private static final Map<Integer, Double> VALUES = new HashMap<>();
    private static final Map<Integer, String> DIGITS = new HashMap<>();
    private static final Map<Double, Integer> CODES = new HashMap<>();

    static {
        for (Run run : RUNS) {
            for (int numerator = run.first, code = run.code; numerator <= run.last; numerator += run.step, code++) {
                double value = (double) numerator / run.denominator;
                VALUES.put(code, value);
                DIGITS.put(code, numerator + (run.denominator == 1 ? "" : "/" + run.denominator));
                CODES.put(value, code);
            }
        }
    }

    private Numbers() {}

    static OptionalDouble valueOf(int code) {
        Double value = VALUES.get(code);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static OptionalInt codeOf(double value) {
        Integer code = CODES.get(value);
        return code == null ? OptionalInt.empty() : OptionalInt.of(code);
    }

    static void forEach(ObjIntConsumer<String> digitsAndCode) {
        DIGITS.forEach((code, digits) -> digitsAndCode.accept(digits, code));
    }
}
