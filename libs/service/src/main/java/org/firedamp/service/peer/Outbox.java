package org.firedamp.service.peer;

import org.firedamp.db.ServiceSchema;
import org.firedamp.service.trace.RequestId;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.json.JsonMapper;

/**
 * A write that must reach another service. The message is stored in the sender's transaction and delivered at least
 * once, in no fixed order, so its receiver is idempotent. A service turns it on with {@code firedamp.outbox=true}.
 */
@Component
@ConditionalOnBooleanProperty("firedamp.outbox")
public final class Outbox {
    private final JdbcClient sql;
    private final JsonMapper json;
    private final Courier courier;

    Outbox(JdbcClient sql, JsonMapper json, Courier courier) {
        this.sql = sql;
        this.json = json;
        this.courier = courier;
    }

    public void send(ServiceSchema receiver, String path, Object message) {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("a message belongs in the transaction of the write that it reports");
        }
        sql.sql("insert into outbox (receiver, path, body, request_id) values (?, ?, ?, ?)")
                .params(receiver.name(), path, json.writeValueAsBytes(message))
                .param(RequestId.current())
                .update();
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                courier.wake();
            }
        });
    }
}
