package org.moveover.platform.wiring;

import java.io.IOException;

/** A switch that can be read. */
public interface Input {
    /** May block. After a failure, the next call tries afresh. */
    boolean isOn() throws IOException;
}
