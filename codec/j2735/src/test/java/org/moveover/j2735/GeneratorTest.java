package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.j2735.generator.CodecProcessor;

/** What the generator writes is tested through the library. This is about what it tells whoever declares a type wrongly. */
class GeneratorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int count                             | needs @Range
            String name                           | needs @Length
            java.util.List<Boolean> flags         | needs @Size
            float share                           | has a type that J2735 does not use
            Extensions extensions, boolean added  | is an addition, so it must be optional
            org.moveover.j2735.tim.MutcdCode code | must be an Extensible<MutcdCode>
            """)
    void faultyDeclarationStopsTheBuildAtItsLine(String components, String message, @TempDir Path folder)
            throws IOException {
        Path source = Files.writeString(folder.resolve("Faulty.java"), """
                package example;
                import org.moveover.j2735.asn1.*;
                @Root @Sequence record Faulty(%s) {}
                """.formatted(components));
        var output = new StringWriter();

        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        new PrintWriter(output),
                        new PrintWriter(output, true),
                        "-proc:only",
                        "-processor",
                        CodecProcessor.class.getName(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-s",
                        folder.toString(),
                        source.toString());

        assertThat(status).isNotZero();
        assertThat(output.toString()).containsSubsequence("Faulty.java:3: error: ", message);
    }
}
