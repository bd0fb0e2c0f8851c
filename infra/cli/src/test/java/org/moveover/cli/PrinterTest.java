package org.moveover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PrinterTest {
    @Test
    @Timeout(60)
    void readerThatStallsCostsOldLinesAndHoldsUpNobody() {
        var reading = new CompletableFuture<Void>();
        var finished = new CompletableFuture<Void>();
        var text = new StringWriter();
        var stalled = new PrintWriter(text) {
            @Override
            public void println(String line) {
                reading.join();
                super.println(line);
                if (line.equals("last")) {
                    finished.complete(null);
                }
            }
        };

        try (var printer = new Printer(stalled)) {
            for (int i = 0; i < 3 * Printer.MAX_WAITING; i++) {
                printer.println("line " + i);
            }
            printer.println("last");
            reading.complete(null);
            finished.join();
        }

        assertThat(text.toString().lines())
                .hasSizeBetween(Printer.MAX_WAITING, Printer.MAX_WAITING + 1)
                .endsWith("last");
    }
}
