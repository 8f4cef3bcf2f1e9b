package org.firedamp.service.trace;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** The id of the request that this thread works for. Every log line carries it, and so does every call to a peer. */
public final class RequestId {
    public static final String HEADER = "X-Request-Id";

    private static final String LOG_FIELD = "requestId";
    private static final String GENERATED = "req-";

    /** No line end can forge a log entry, and with no underscore no issued key fits. */
    private static final Pattern USABLE = Pattern.compile("[A-Za-z0-9.:-]{1,64}");

    /** Ends the work for a request. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    private RequestId() {}

    public static @Nullable String current() {
        return MDC.get(LOG_FIELD);
    }

    /** Continues a request on this thread, such as for the job or the message that it left. */
    public static Scope resume(@Nullable String id) {
        MDC.put(LOG_FIELD, id);
        return () -> MDC.remove(LOG_FIELD);
    }

    static String givenOrNew(@Nullable String given) {
        return given != null && USABLE.matcher(given).matches()
                ? given
                : GENERATED
                        + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    static boolean isCallersOwn(String id) {
        return !id.startsWith(GENERATED);
    }
}
