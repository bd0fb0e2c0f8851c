package org.moveover.platform.wiring;

import java.io.IOException;

/** Something that is on or off. It goes off by itself when this process dies, however it dies. */
public interface Output {
    /** May block. After a failure, the next call tries afresh. */
    void set(boolean on) throws IOException;
}
