package org.moveover.cli;

import java.lang.System.Logger.Level;
import java.util.concurrent.CountDownLatch;

/** The life of a command that runs until it is told to stop. */
final class Server {
    private Server() {}

    /** Never returns. On SIGTERM or Ctrl-C it closes the parts in the order given, and the process exits with 0. */
    static int runUntilStopped(AutoCloseable... parts) throws InterruptedException {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> Runtime.getRuntime().halt(close(parts)), "stop"));
        new CountDownLatch(1).await();
        return 0;
    }

    private static int close(AutoCloseable... parts) {
        int status = 0;
        for (AutoCloseable part : parts) {
            try {
                part.close();
            } catch (Exception e) {
                System.getLogger(Server.class.getName()).log(Level.ERROR, "Did not stop cleanly", e);
                status = 1;
            }
        }
        return status;
    }
}
