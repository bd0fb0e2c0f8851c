package org.moveover.portal.devices;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;

/** The mark that keeps a repeated memo from being acted on twice. */
@Entity
@IdClass(ReceivedMemo.Key.class)
@SuppressWarnings("UnusedVariable") // the key is all there is
final class ReceivedMemo {
    @Id
    private String deviceId;

    @Id
    private String memoId;

    record Key(String deviceId, String memoId) {}

    ReceivedMemo() {}

    ReceivedMemo(Key key) {
        this.deviceId = key.deviceId();
        this.memoId = key.memoId();
    }
}
