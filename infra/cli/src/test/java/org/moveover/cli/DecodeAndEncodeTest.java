package org.moveover.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecodeAndEncodeTest {
    /** A roadside alert: number 5, an accident. */
    private static final String HEX = "001b0400050201";

    private static final String JER = """
            {"messageId":27,"value":{"msgCnt":5,"typeEvent":513}}""";
    private static final String XER = "<MessageFrame><messageId>27</messageId><value><RoadSideAlert><msgCnt>5</msgCnt>"
            + "<typeEvent>513</typeEvent></RoadSideAlert></value></MessageFrame>";

    @TempDir
    Path folder;

    private record Run(int status, List<String> lines, String errors) {
        static Run done(String... lines) {
            return new Run(0, List.of(lines), "");
        }
    }

    @Test
    void decodesBareAndWrappedMessages() throws IOException {
        assertThat(run(HEX + "\n038007" + HEX, "decode")).isEqualTo(Run.done(JER, JER));
        assertThat(run(HEX, "decode", "--xer")).isEqualTo(Run.done(XER));
    }

    @Test
    void messageOf2009KeepsItsOwnForm() throws IOException {
        String der = "300e80010b8101058202020189020000";
        String jer = "{\"msgID\":\"roadSideAlert\",\"msgCnt\":5,\"typeEvent\":513,\"crc\":\"0000\"}";

        assertThat(run(der, "decode")).isEqualTo(Run.done(jer));
        assertThat(run(jer, "encode")).isEqualTo(Run.done(der));
    }

    @Test
    void takesHexAsDumpsAndWindowsWriteIt() throws IOException {
        String text = "00 1B 04 00 05 02 01\r\n\r\n0x" + HEX + "\r\"" + HEX + "\"\r\n";

        assertThat(run(text, UTF_16, "decode")).isEqualTo(Run.done(JER, JER, JER));
    }

    @Test
    void badLineIsReportedAndTheRestGoOn() throws IOException {
        Run run = run("hello\r\n\r\n001b040005\n" + "0".repeat(3_000_002) + "\n" + HEX, "decode");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.lines())
                .containsExactly(
                        "{\"line\":1,\"error\":\"not hex: it has \\\"h\\\" after 0 digits\"}",
                        "{\"line\":3,\"error\":\"value at bit 24: cut short: needs 32 bits, and 16 are left\"}",
                        "{\"line\":4,\"error\":\"longer than any message: over 3000000 characters\"}",
                        JER);
    }

    @Test
    void drawsAMessagesGeometry() throws IOException {
        String placed = JER.replace("513", "513,\"position\":{\"long\":-830500000,\"lat\":399500000}");

        assertThat(run(run(placed, "encode").lines().getFirst(), "decode", "--geojson"))
                .isEqualTo(Run.done("""
                        {"type":"FeatureCollection","features":[{"type":"Feature","geometry":\
                        {"type":"Point","coordinates":[-83.05,39.95]},"properties":{"role":"position"}}]}"""));
    }

    @Test
    void encodesOneLineAndIndentedMessages() throws IOException {
        String indentedJer = JER.replace("{", "{\n  ").replace("}}", "\n  }\n}");
        String indentedXer = "<?xml version=\"1.0\"?>\n" + XER.replace("><", ">\n<");

        assertThat(run(String.join("\n", JER, indentedJer, JER), "encode")).isEqualTo(Run.done(HEX, HEX, HEX));
        assertThat(run(String.join("\n", indentedXer, XER), "encode", "--xer")).isEqualTo(Run.done(HEX, HEX));
    }

    @Test
    void messageThatCannotBeEncodedNamesItsField() throws IOException {
        Run run = run(String.join("\n", JER.replace(":5,", ":128,"), "{\"messageId\":", JER), "encode");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.lines().get(0)).isEqualTo("{\"line\":1,\"error\":\"value.msgCnt: 128 is outside 0..127\"}");
        assertThat(run.lines().get(1)).startsWith("{\"line\":2,\"error\":\"not JSON");
        assertThat(run.lines().get(2)).isEqualTo(HEX);
    }

    @Test
    void missingFileAndClashingOptionsAreToldApart() throws IOException {
        Run missing = execute("decode", folder.resolve("none").toString());

        assertThat(missing.status()).isEqualTo(1);
        assertThat(missing.errors()).contains("there is no such file");
        assertThat(run(HEX, "decode", "--xer", "--geojson").status()).isEqualTo(2);
    }

    private Run run(String input, String... arguments) throws IOException {
        return run(input, UTF_8, arguments);
    }

    private Run run(String input, Charset charset, String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("messages"), input, charset);
        return execute(
                Stream.concat(Stream.of(arguments), Stream.of(file.toString())).toArray(String[]::new));
    }

    private static Run execute(String... arguments) {
        var out = new StringWriter();
        var errors = new StringWriter();
        int status = MoveOver.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(errors, true))
                .execute(arguments);
        return new Run(status, out.toString().lines().toList(), errors.toString());
    }
}
