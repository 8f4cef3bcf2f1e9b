package org.firedamp.service.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * Which page is wanted. A controller method gets it by declaring a parameter of this type, fetches {@link #fetchSize}
 * items past {@link #after} in a fixed order, and hands them to {@link #page}.
 */
public final class Paging {
    public static final String LIMIT = "limit";
    public static final String AFTER = "after";

    private final int limit;
    private final @Nullable String after;
    private final String pathToNext;

    Paging(int limit, @Nullable String after, String pathToNext) {
        this.limit = limit;
        this.after = after;
        this.pathToNext = pathToNext;
    }

    /** One more than the page holds: its presence shows that there is a next page. */
    public int fetchSize() {
        return limit + 1;
    }

    /** The cursor of the last item already seen, as the parser reads it. */
    public <C> Optional<C> after(Function<String, C> parser) {
        try {
            return Optional.ofNullable(after).map(parser);
        } catch (RuntimeException e) {
            throw Problem.badParameter(
                            AFTER, "'after' is not a place in this list. Follow 'next' from the page before.")
                    .causedBy(e);
        }
    }

    /** The wanted page of a list that is at hand whole. */
    public <T> Page<T> within(List<T> all, Function<? super T, ?> cursor) {
        int first = after(seen -> 1
                        + IntStream.range(0, all.size())
                                .filter(i ->
                                        String.valueOf(cursor.apply(all.get(i))).equals(seen))
                                .findFirst()
                                .orElseThrow())
                .orElse(0);
        return page(all.subList(first, all.size()), cursor);
    }

    public <T> Page<T> page(List<T> fetched, Function<? super T, ?> cursor) {
        if (fetched.size() <= limit) {
            return new Page<>(fetched, null);
        }
        String last = String.valueOf(cursor.apply(fetched.get(limit - 1)));
        return new Page<>(fetched.subList(0, limit), pathToNext + UriUtils.encode(last, UTF_8));
    }
}
