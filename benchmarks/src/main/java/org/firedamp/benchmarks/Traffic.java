package org.firedamp.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.firedamp.benchmarks.Client.Answer;

/** A steady stream of uploads, jobs and new keys, until it is closed. */
final class Traffic implements AutoCloseable {
    private static final Duration RETRY_AFTER = Duration.ofMillis(300);

    private final List<CompletableFuture<Void>> senders = new ArrayList<>();
    private volatile boolean going = true;

    /** @param pause between two small uploads; the other writes are rarer */
    Traffic(Partners partners, Duration pause) {
        keepSending(partners::shaftUpload, pause);
        keepSending(partners::flightUpload, pause.multipliedBy(3));
        keepSending(partners::job, pause.multipliedBy(3));
        keepSending(partners::key, pause.multipliedBy(4));
    }

    /** Every other write that fails is sent again, as by a careful client. The rest must be whole or absent. */
    void keepSending(Supplier<Supplier<Answer>> writes, Duration pause) {
        Runnable sender = () -> {
            for (boolean insists = true; going; insists = !insists) {
                Supplier<Answer> write = writes.get();
                while (!write.get().isSuccess() && insists && going) {
                    Patience.pause(RETRY_AFTER);
                }
                Patience.within(pause, () -> !going);
            }
        };
        senders.add(CompletableFuture.runAsync(sender, work -> new Thread(work, "traffic").start()));
    }

    @Override
    public void close() {
        going = false;
        senders.forEach(CompletableFuture::join);
    }
}
