package org.moveover.portal.devices;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import org.moveover.portal.audit.AuditTrail;
import org.moveover.portal.problems.Refusal;
import org.moveover.zone.BadInputException;
import org.moveover.zone.link.Memo;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes in what gateways tell. A memo is acknowledged only when its effect is committed. */
@Service
class Memos {
    private final List<MemoHandler<?>> handlers;
    private final EntityManager database;
    private final TransactionTemplate transaction;
    private final AuditTrail audit;

    Memos(
            List<MemoHandler<?>> handlers,
            EntityManager database,
            PlatformTransactionManager transactions,
            AuditTrail audit) {
        this.handlers = handlers;
        this.database = database;
        this.transaction = new TransactionTemplate(transactions);
        this.audit = audit;
    }

    /** Acts on the memos of the unit's last report, in their order. Returns the ids to acknowledge. */
    List<String> receive(Unit sender) {
        var received = new ArrayList<String>();
        for (Memo memo : sender.report().memos()) {
            handlers.stream()
                    .filter(handler -> handler.kind().isInstance(memo))
                    .findFirst()
                    .ifPresent(handler -> {
                        receive(sender, memo, handler);
                        received.add(memo.id());
                    });
        }
        return received;
    }

    private <M extends Memo> void receive(Unit sender, Memo memo, MemoHandler<M> handler) {
        try {
            once(sender, memo, () -> handler.handle(sender, handler.kind().cast(memo)));
        } catch (BadInputException | Refusal e) {
            String detail = e.getMessage() + "; it was " + memo.write();
            once(
                    sender,
                    memo,
                    () -> audit.add(sender.actor(), "sent a memo that could not be used", sender.id(), detail));
        }
    }

    private void once(Unit sender, Memo memo, Runnable effect) {
        var key = new ReceivedMemo.Key(sender.id(), memo.id());
        transaction.executeWithoutResult(status -> {
            if (database.find(ReceivedMemo.class, key) == null) {
                database.persist(new ReceivedMemo(key));
                effect.run();
            }
        });
    }
}
