package org.moveover.j2735.itis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.j2735.Vector;

class ItisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed limit 55 mph           | 268 12599 8720
            reduce your speed 45 mph     | 7443 12589 8720
            right lane closed ahead      | 8196 771
            delays 20 minutes            | 1537 12564 8728
            road construction 1/2 mile   | 1025 11526 8711
            accident 1500 feet ahead     | 513 11550 8710 13569
            wet pavement, icy patches    | 5895 5907
            accident, left lane closed   | 513 8195 770
            accident left lane           | 513 8195
            tornado warning              | 5121 6915
            speed limit 55 mph, fog      | 268 12599 8720 5378
            no left turn or right U-turn | 11297
            """)
    void signsGoToCodesAndBack(String words, String codes) {
        List<ItisItem> items = ItisItem.codes(
                Arrays.stream(codes.split(" ")).mapToInt(Integer::parseInt).toArray());

        assertThat(Itis.words(items)).isEqualTo(words);
        assertThat(Itis.items(words)).isEqualTo(items);
    }

    @Test
    void caseSpacingAndPunctuationDoNotMatter() {
        assertThat(Itis.items(" Stop-and-go  traffic,\nDRIVE CAREFULLY! ")).isEqualTo(ItisItem.codes(258, 7169));
    }

    @Test
    void wordsWithoutACodeStayText() {
        assertThat(Itis.items("accident near Zanesville Zoo 2.5 miles -5"))
                .containsExactly(
                        new ItisItem.Code(513),
                        new ItisItem.Code(7689),
                        new ItisItem.Text("Zanesville Zoo 2.5"),
                        new ItisItem.Code(8712),
                        new ItisItem.Text("-5"));
        assertThat(Itis.items(" ")).isEmpty();
    }

    @Test
    void unknownCodeIsShownByNumberAndTextLosesItsControlCharacters() {
        assertThat(Itis.words(List.of(new ItisItem.Code(27), new ItisItem.Text("mph:45\0"))))
                .isEqualTo("ITIS 27 mph:45");
    }

    @Test
    void localCodeIsUnderstoodAndNeverChosen() {
        assertThat(Itis.phrase(1153)).contains("mowing operations");
        assertThat(Itis.code("mowing operations")).isEmpty();
    }

    @Test
    void numbersHaveCodesOnlyOnTheirSteps() {
        assertThat(Itis.codeOfNumber(255)).hasValue(12799);
        assertThat(Itis.codeOfNumber(0.75)).hasValue(11527);
        assertThat(Itis.number(11613)).hasValue(100_000);
        assertThat(Itis.codeOfNumber(256)).isEmpty();
        assertThat(Itis.codeOfNumber(0)).isEmpty();
        assertThat(Itis.number(8720)).isEmpty();
    }

    @Test
    void everyPhraseLeadsToACodeWithTheSameWords() {
        Set<Integer> neverChosen = Set.of(224, 529, 1058, 1152, 1153, 3200, 3201, 6016, 6017, 6923, 7041);

        IntStream.range(0, 65_536)
                .filter(code -> !neverChosen.contains(code))
                .forEach(code -> Itis.phrase(code)
                        .ifPresent(phrase -> assertThat(
                                        Itis.phrase(Itis.code(phrase).orElseThrow()))
                                .contains(phrase)));
    }

    @Test
    void agreesWithThePublishedList() {
        Set<Integer> reworded = Set.of(529, 1056, 1058, 6923, 8752, 13583, 13611);
        List<String[]> rows = Vector.sharedLines("j2735/itis.tsv").stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .toList();

        assertThat(IntStream.range(0, 65_536).filter(code -> Itis.phrase(code).isPresent()))
                .containsExactlyElementsOf(rows.stream()
                        .map(row -> Integer.valueOf(row[0]))
                        .sorted()
                        .toList());
        for (String[] row : rows) {
            int code = Integer.parseInt(row[0]);
            String phrase = Itis.phrase(code).orElseThrow();
            if (row[2].equals("ValidManeuvers")) {
                assertThat(phrase).isEqualTo(spelledOut(row[1]));
            } else if (!reworded.contains(code)) {
                assertThat(letters(phrase)).isEqualTo(letters(row[1]));
            }
        }
    }

    private static String spelledOut(String manoeuvres) {
        return manoeuvres
                .replaceAll("prohibit | Allowed.*", "")
                .replace(" ", " or ")
                .replace("S", "straight on")
                .replace("45", "-slight")
                .replaceAll("([LR])-slight", "slight $1")
                .replaceAll("(?<=[LR])U", " U-turn")
                .replace("T", " turn")
                .replace("L", "left")
                .replace("R", "right")
                .transform(words -> words.equals("None") ? "all turns allowed" : "no " + words);
    }

    private static String letters(String phrase) {
        return phrase.toLowerCase(Locale.ROOT).replaceAll("[ '-]", "");
    }
}
