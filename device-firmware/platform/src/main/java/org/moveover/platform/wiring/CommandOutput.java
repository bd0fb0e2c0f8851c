package org.moveover.platform.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command with {@code on} or {@code off} as its last word. A shell that outlives this process does the running:
 * when its input ends, as it does even after kill -9, it runs the command once more with {@code off}. A command that hangs is killed after 2 s, or the {@code off} behind it would never run.
 */
final class CommandOutput implements Output {
    private static final String KEEPER = """
            trap : HUP INT PIPE TERM
            run() {
              sh -c "$1" </dev/null >&2 & job=$!
              (sleep 2; kill -9 $job) </dev/null >/dev/null 2>&1 & timer=$!
              wait $job; status=$?
              kill $timer 2>/dev/null
              return $status
            }
            while read -r state; do run "$1 $state"; echo $?; done
            run "$1 off"
            """;

    private final String command;
    private volatile @Nullable Process keeper;

    CommandOutput(String command) {
        this.command = command;
    }

    @Override
    public void set(boolean on) throws IOException {
        Process shell = keeper;
        if (shell == null || !shell.isAlive()) {
            shell = new ProcessBuilder("sh", "-c", KEEPER, "moveover-output", command)
                    .redirectError(Redirect.INHERIT)
                    .start();
            keeper = shell;
        }
        String state = on ? "on" : "off";
        Writer orders = shell.outputWriter(UTF_8);
        orders.write(state + "\n");
        orders.flush();
        String status = shell.inputReader(UTF_8).readLine();
        if (!"0".equals(status)) {
            throw new IOException(
                    "`" + command + " " + state + "` " + (status == null ? "was stopped" : "exited with " + status));
        }
    }

    void close() {
        Process shell = keeper;
        if (shell == null) {
            return;
        }
        try {
            shell.getOutputStream().close();
            shell.waitFor(1, TimeUnit.SECONDS);
        } catch (IOException e) {
            System.getLogger(CommandOutput.class.getName()).log(Level.DEBUG, "The shell has already gone", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
