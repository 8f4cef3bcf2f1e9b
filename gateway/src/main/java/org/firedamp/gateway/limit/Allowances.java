package org.firedamp.gateway.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import java.util.Locale;
import org.firedamp.db.SetupException;
import org.firedamp.service.problem.Problem;
import org.springframework.core.env.Environment;

/** A token bucket for each sender, in this gateway's memory. */
final class Allowances {
    /** A full bucket holds the requests of this time. */
    private static final Duration BURST = Duration.ofSeconds(20);

    private static final int MOST_SENDERS = 100_000;

    private final long perSecond;
    private final String variable;

    /** One that has been left alone for a burst's time is full, and so as good as a new one. */
    private final Cache<Object, Bucket> buckets = Caffeine.newBuilder()
            .expireAfterAccess(BURST)
            .maximumSize(MOST_SENDERS)
            .build();

    /** The setting gives requests a second; 0 is no limit. */
    Allowances(Environment settings, String setting, int usual) {
        variable = setting.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
        String given = settings.getProperty(setting, "").strip();
        if (!given.matches("\\d{0,9}")) {
            throw new SetupException(variable + " must be a whole number of requests a second, or 0 for no limit");
        }
        perSecond = given.isEmpty() ? usual : Long.parseLong(given);
    }

    /** Counts one request, or refuses it. The description reads "from this key". */
    void take(Object sender, String description) {
        if (perSecond == 0) {
            return;
        }
        ConsumptionProbe outcome = buckets.get(sender, unknown -> newBucket()).tryConsumeAndReturnRemaining(1);
        if (!outcome.isConsumed()) {
            throw Problem.tooFast(
                    "There are more than " + perSecond + " requests a second " + description
                            + ". Wait as Retry-After says, or have " + variable + " raised.",
                    Duration.ofNanos(outcome.getNanosToWaitForRefill()));
        }
    }

    private Bucket newBucket() {
        return Bucket.builder()
                .addLimit(limit ->
                        limit.capacity(perSecond * BURST.toSeconds()).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .withNanosecondPrecision()
                .build();
    }
}
