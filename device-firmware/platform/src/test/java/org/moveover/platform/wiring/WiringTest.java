package org.moveover.platform.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moveover.zone.BadInputException;

class WiringTest {
    @AutoClose
    private final Wiring wiring = new Wiring();

    @TempDir
    Path folder;

    @Test
    @Timeout(60)
    void commandIsSwitchedOffWhenItsProcessIsKilled() throws IOException, InterruptedException {
        Path log = folder.resolve("horn");
        Process device = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        HornLeftOn.class.getName(),
                        "command:echo >> '" + log + "'")
                .start();
        try {
            assertThat(device.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("sounding");
            assertThat(log).hasContent("on");
        } finally {
            device.toHandle().destroyForcibly();
        }

        while (Files.readAllLines(log).size() < 2) {
            Thread.sleep(10);
        }
        assertThat(log).hasContent("on\noff");
    }

    @Test
    void commandThatHangsWhileOnIsStillSwitchedOff() throws IOException {
        Path log = folder.resolve("relay");
        Path relay = Files.writeString(
                folder.resolve("relay.sh"), "echo $1 >> '" + log + "'; [ $1 = off ] || exec sleep 600");
        Output horn = wiring.output("command:exec sh '" + relay + "'");

        assertThatThrownBy(() -> horn.set(true)).isInstanceOf(IOException.class);
        horn.set(false);

        assertThat(log).hasContent("on\noff");
    }

    @Test
    void commandThatFailsIsNamed() {
        assertThatThrownBy(() -> wiring.output("command:false").set(true)).hasMessage("`false on` exited with 1");
    }

    @Test
    void missingSerialPortFailsWhenUsedAndNotBefore() {
        Output key = wiring.output("serial:" + folder.resolve("ttyUSB9") + ":rts");

        assertThatThrownBy(() -> key.set(true)).isInstanceOf(IOException.class).hasMessageContaining("ttyUSB9");
    }

    @Test
    void fileIsAnInput() throws IOException {
        Path value = folder.resolve("value");
        Input input = wiring.input("file:" + value);
        assertThatThrownBy(input::isOn).hasMessageEndingWith("cannot be read");

        Files.writeString(value, "1\n");
        assertThat(input.isOn()).isTrue();
        Files.writeString(value, "0\n");
        assertThat(input.isOn()).isFalse();
        Files.writeString(value, "");
        assertThatThrownBy(input::isOn).hasMessageEndingWith("holds neither 1 nor 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/dev/ttyUSB0", "serial:/dev/ttyUSB0", "serial:/dev/ttyUSB0:cts", "command: "})
    void malformedOutputIsRefusedWithTheFormsThatThereAre(String address) {
        assertThatThrownBy(() -> wiring.output(address))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("an output is serial:DEVICE:rts");
    }

    /** A device that is in the middle of an alarm. */
    public static final class HornLeftOn {
        private HornLeftOn() {}

        public static void main(String[] args) throws IOException {
            new Wiring().output(args[0]).set(true);
            System.out.println("sounding");
            System.in.readAllBytes();
        }
    }
}
