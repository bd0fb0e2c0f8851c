package org.moveover.j2735.common;

/** The content of a message frame. */
public interface Message {
    /** A message that has one id of its own, as all have but the test messages and those that we do not know. */
    interface Identified extends Message {
        int messageId();
    }
}
