package org.moveover.vehicle.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BulletinTest {
    @Test
    void eachStatementBeginsALineAndIsSaidOnce() {
        assertThat(Bulletin.of(List.of("right lane closed ahead, icy patches", "icy patches, fog")))
                .isEqualTo("Right lane closed\nahead\nIcy patches\nFog");
    }

    @Test
    void whatDoesNotFitIsCutAndSaysSo() {
        assertThat(Bulletin.of(List.of("w".repeat(500), "fog, snow, ice, wind")).lines())
                .containsExactly("W" + "w".repeat(17) + "…", "Fog", "Snow", "Ice…");
    }
}
