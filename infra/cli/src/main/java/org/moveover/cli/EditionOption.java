package org.moveover.cli;

import org.moveover.zone.air.Edition;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option of every command that sends. */
final class EditionOption {
    @Option(
            names = "--edition",
            paramLabel = "YEAR",
            converter = ByYear.class,
            description = "The J2735 to send: 2024 (the default; the same bytes as 2016 and 2020) or 2009.")
    Edition edition = Edition.OF_2024;

    static final class ByYear implements ITypeConverter<Edition> {
        @Override
        public Edition convert(String year) {
            return switch (year) {
                case "2009" -> Edition.OF_2009;
                case "2016", "2020", "2024" -> Edition.OF_2024;
                default -> throw new TypeConversionException(year + " is not one of 2009, 2016, 2020 and 2024");
            };
        }
    }
}
