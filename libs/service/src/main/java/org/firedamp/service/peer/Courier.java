package org.firedamp.service.peer;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.metrics.Meters;
import org.firedamp.service.trace.RequestId;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Empties the outbox. Any number may share one. A message that fails is kept and tried again, never dropped. */
@Component
@ConditionalOnBooleanProperty("firedamp.outbox")
final class Courier implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);
    private static final int LONGEST_RETRY_S = 15;

    private record Message(
            long id,
            ServiceSchema receiver,
            String path,
            byte[] body,
            int attempts,
            @Nullable String requestId) {}

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final Peers peers;
    private final Semaphore work = new Semaphore(0);
    private volatile @Nullable Thread thread;

    Courier(JdbcClient sql, TransactionTemplate transaction, Peers peers, Meters meters, ServiceSchema sender) {
        this.sql = sql;
        this.transaction = transaction;
        this.peers = peers;
        meters.gauge(
                "firedamp.outbox.messages",
                "Messages not yet delivered.",
                "select count(*) from outbox",
                "service",
                sender.id());
        meters.gauge(
                "firedamp.outbox.lag.seconds",
                "The age of the oldest message not yet delivered.",
                "select coalesce(extract(epoch from now() - min(created_at)), 0) from outbox",
                "service",
                sender.id());
    }

    void wake() {
        work.release();
    }

    @Override
    public void start() {
        Thread started = new Thread(this::run, "outbox");
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    /** A delivery that is cut short stays in the outbox. */
    @Override
    public void stop() {
        thread = null;
        wake();
    }

    @Override
    public boolean isRunning() {
        return thread != null;
    }

    private void run() {
        try {
            while (thread == Thread.currentThread()) {
                if (!deliverNext() && work.tryAcquire(POLL_INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
                    work.drainPermits();
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean deliverNext() {
        try {
            return Boolean.TRUE.equals(transaction.execute(status -> {
                Optional<Message> next = sql.sql("""
                                select id, receiver, path, body, attempts, request_id from outbox
                                where due_at <= now() order by due_at, id limit 1 for update skip locked""").query(Message.class).optional();
                next.ifPresent(this::deliverForItsRequest);
                return next.isPresent();
            }));
        } catch (RuntimeException | OutOfMemoryError e) {
            if (isRunning()) {
                LOG.warn("Cannot work the outbox: {}", e.toString());
            }
            return false;
        }
    }

    @SuppressWarnings("try")
    private void deliverForItsRequest(Message message) {
        try (RequestId.Scope ignored = RequestId.resume(message.requestId())) {
            deliver(message);
        }
    }

    private void deliver(Message message) {
        try {
            peers.deliver(message.receiver(), message.path(), message.body());
        } catch (RuntimeException e) {
            String reason = e.getCause() == null ? e.toString() : e.getCause().toString();
            LOG.warn(
                    "Message {} for {} waits after {} tries: {}",
                    message.id(),
                    message.path(),
                    message.attempts() + 1,
                    reason);
            sql.sql("""
                            update outbox set attempts = attempts + 1, last_error = ?,
                                due_at = clock_timestamp() + make_interval(secs => least(attempts + 1, ?))
                            where id = ?""").params(reason, LONGEST_RETRY_S, message.id()).update();
            return;
        }
        sql.sql("delete from outbox where id = ?").param(message.id()).update();
    }
}
