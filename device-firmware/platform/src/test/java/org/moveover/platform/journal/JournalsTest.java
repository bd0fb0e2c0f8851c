package org.moveover.platform.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.platform.gnss.Drive;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Position;

class JournalsTest {
    private static final Instant NOON = Instant.parse("2026-05-04T12:00:00Z");
    private static final List<Fix> FIXES = List.of(
            new Fix(NOON, new Position(-83.05, 39.95), 212.5, new Speed(29.058), 90.25, 1.9),
            Fix.standing(NOON.plusMillis(100), new Position(-83.05, 39.95), 0.1));

    @TempDir
    Path folder;

    @Test
    void journalKeepsItsDocumentedFormAndIsADrive() throws IOException {
        try (Journals journals = Journals.open(folder)) {
            journals.add(NOON, JournalsTest::journal);
        }

        Path file = files().getFirst();
        assertThat(file.getFileName().toString()).matches("20260504T120000Z-\\d+\\.journal");
        assertThat(file).hasContent("""
                # moveover journal 1
                2026-05-04T12:00:00Z 001F
                2026-05-04T12:00:00Z fix 39.95 -83.05 212.5 29.058 90.25 1.9
                2026-05-04T12:00:00.100Z fix 39.95 -83.05 - 0 - 0.1
                """);
        assertThat(Drive.read(file).fixes()).isEqualTo(FIXES);
    }

    @Test
    void laterVersionAndBrokenFixAreExplained() throws IOException {
        Path later = Files.writeString(folder.resolve("later"), "# moveover journal 2\n");
        Path broken =
                Files.writeString(folder.resolve("broken"), journal().text().replace("29.058", "fast"));

        assertThatThrownBy(() -> Drive.read(later)).hasMessageContaining("a journal of version 2");
        assertThatThrownBy(() -> Drive.read(broken)).hasMessageEndingWith("line 3: fast is not a number");
    }

    @Test
    void oldestGoWhenThereAreTooManyAndAllWhenTheyAreTooOld() throws IOException {
        Path notOurs = aged("notes.txt", Journals.LIFE.plusDays(1));
        Path expired = aged("20260101T000000Z-0.journal", Journals.LIFE.plusDays(1));
        Path oldest = aged("20260102T000000Z-0.journal", Duration.ofDays(2));

        Journals.open(folder).close();
        assertThat(files()).doesNotContain(expired).contains(oldest);

        for (int i = 0; i < Journals.MAX_FILES; i++) {
            aged("20260103T000000Z-" + i + ".journal", Duration.ofDays(1));
        }
        Journals.open(folder).close();
        assertThat(files())
                .hasSize(Journals.MAX_FILES + 1)
                .doesNotContain(oldest)
                .contains(notOurs);
    }

    @Test
    void folderThatCannotBeWrittenIsAProblemAndStopsNothing() throws IOException {
        Journals journals = Journals.open(Files.createFile(folder.resolve("a file")));

        journals.add(NOON, JournalsTest::journal);
        journals.close();

        assertThat(journals.problem()).get().asString().startsWith("It cannot keep journals");
    }

    private static Journal journal() {
        var journal = new Journal();
        journal.heard(NOON, new byte[] {0, 31});
        FIXES.forEach(journal::moved);
        return journal;
    }

    private Path aged(String name, Duration age) throws IOException {
        return Files.setLastModifiedTime(
                Files.createFile(folder.resolve(name)),
                FileTime.from(Instant.now().minus(age)));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
