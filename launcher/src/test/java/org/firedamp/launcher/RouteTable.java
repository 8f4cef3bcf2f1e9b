package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** What each caller must get from each route, as {@code api/routes.txt} lists it. */
final class RouteTable {
    private static final Pattern LINE = Pattern.compile("((?:\\d{3} +){6})([A-Z]+) +(\\S+) *(.*)");

    /** The table's columns. The viewer is of the owner's organisation, and the stranger is a partner of another. */
    enum Who {
        NOBODY,
        VIEWER,
        STRANGER,
        OWNER,
        REGULATOR,
        ADMIN;

        boolean isOutsider() {
            return compareTo(OWNER) < 0;
        }
    }

    /** @param body JSON, or {@code @} and the name of one of the scene's files, or empty */
    record Row(List<Integer> statuses, String method, String target, String body) {
        int statusFor(Who who) {
            return statuses.get(List.of(Who.values()).indexOf(who));
        }

        @Override
        public String toString() {
            return method + " " + target;
        }
    }

    private RouteTable() {}

    static List<Row> read() throws IOException {
        return new ClassPathResource("api/routes.txt")
                .getContentAsString(UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(RouteTable::parse)
                .toList();
    }

    private static Row parse(String line) {
        Matcher parts = LINE.matcher(line);
        assertThat(parts.matches()).as(line).isTrue();
        return new Row(
                Stream.of(parts.group(1).strip().split(" +"))
                        .map(Integer::valueOf)
                        .toList(),
                parts.group(2),
                (parts.group(3).matches("/(ogc|actuator).*") ? "" : "/api/v1") + parts.group(3),
                parts.group(4));
    }
}
