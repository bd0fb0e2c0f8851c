package org.moveover.j2735;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentationTest {
    private static final Pattern EXAMPLE_AND_OUTPUT = Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```");

    @Test
    void exampleRunsAndPrintsWhatThePageSays(@TempDir Path folder) throws IOException, InterruptedException {
        Matcher page = EXAMPLE_AND_OUTPUT.matcher(Files.readString(Path.of("../../docs/codec.md")));
        assertThat(page.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), page.group(1));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process example = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(page.group(2));
        assertThat(example.waitFor()).isZero();
    }
}
