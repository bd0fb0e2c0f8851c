package org.moveover.portal.review;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.NearMiss;

/** A timeline for a spreadsheet. Times are UTC, and the units are in the headings whatever the screens use. */
final class TimelineCsv {
    /** Without it, Excel takes UTF-8 for the local code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TimelineCsv() {}

    static String of(List<Timeline.Event> events) {
        var text = new StringWriter().append(BYTE_ORDER_MARK);
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord("time", "event", "who", "detail", "alarm", "speedMph", "secondsToImpact", "lat", "lon");
            for (Timeline.Event event : events) {
                Optional<NearMiss> miss = event.miss().map(History.Miss::facts);
                Optional<Position> place = event.miss().flatMap(near -> near.positionAt(event.at()));
                csv.writeRecord(
                        event.at().toString(),
                        event.what(),
                        asText(event.who()),
                        asText(event.detail()),
                        number(miss.map(near -> (double) near.alarm()), 0),
                        number(miss.map(NearMiss::speed).map(speed -> speed.inMph()), 1),
                        number(miss.map(NearMiss::timeToImpact).map(time -> time.toMillis() / 1000.0), 2),
                        number(place.map(Position::lat), 6),
                        number(place.map(Position::lon), 6));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A spreadsheet would run a name that begins like a formula. */
    private static String asText(String text) {
        return text.matches("(?s)\\s*[=+@-].*") ? "'" + text : text;
    }

    private static String number(Optional<Double> value, int decimals) {
        return value.map(present -> Json.rounded(present, decimals).toPlainString())
                .orElse("");
    }
}
