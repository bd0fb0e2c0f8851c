package org.moveover.portal.devices;

import org.moveover.zone.link.Memo;

/** Acts on one kind of memo: once for each, in the transaction that marks it as received. */
public interface MemoHandler<M extends Memo> {
    Class<M> kind();

    /** A refusal or bad input undoes the work, and the memo is acknowledged all the same: it would never go better. */
    void handle(Unit sender, M memo);
}
