package org.moveover.zone.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private static final String CONTENT = "Cañon City";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsEachEncodingAlike(Charset charset, boolean marked) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), (marked ? "\uFEFF" : "") + CONTENT, charset);

        assertThat(Text.read(file, 100)).isEqualTo(CONTENT);
    }

    @Test
    void readsThroughGzip() throws IOException {
        Path file = folder.resolve("a.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(CONTENT.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(Text.read(file, 100)).isEqualTo(CONTENT);
    }

    @Test
    void namesTheFileAndTheCause() throws IOException {
        Path file = folder.resolve("a");
        assertThatThrownBy(() -> Text.read(file, 5)).hasMessage("cannot read " + file + ": there is no such file");

        Files.writeString(file, CONTENT);
        assertThatThrownBy(() -> Text.read(file, 5)).hasMessageContaining("longer than 5 characters");
    }
}
