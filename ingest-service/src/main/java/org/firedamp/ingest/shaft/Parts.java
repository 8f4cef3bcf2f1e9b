package org.firedamp.ingest.shaft;

import java.time.Instant;
import java.util.UUID;
import java.util.function.Consumer;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.jspecify.annotations.Nullable;

/** Addresses and numbers the messages of one source in one dataset. */
final class Parts {
    private final UUID dataset;
    private final String sha256;
    private final String owner;
    private final Instant uploadedAt;
    private final String source;
    private final Consumer<ShaftRatesMessage> outbox;
    private int sent;

    Parts(
            UUID dataset,
            String sha256,
            String owner,
            Instant uploadedAt,
            String source,
            Consumer<ShaftRatesMessage> outbox) {
        this.dataset = dataset;
        this.sha256 = sha256;
        this.owner = owner;
        this.uploadedAt = uploadedAt;
        this.source = source;
        this.outbox = outbox;
    }

    boolean isEmpty() {
        return sent == 0;
    }

    String source() {
        return source;
    }

    void send(
            long[] startMillis,
            long[] endMillis,
            double[] rateKgPerHour,
            @Nullable Double @Nullable [] sigmaKgPerHour,
            ShaftRatesMessage.@Nullable Sensitivity sensitivity) {
        outbox.accept(new ShaftRatesMessage(
                dataset,
                owner,
                uploadedAt,
                source,
                sent++,
                startMillis,
                endMillis,
                rateKgPerHour,
                sigmaKgPerHour,
                sensitivity,
                sha256));
    }
}
