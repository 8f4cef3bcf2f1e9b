package org.firedamp.gateway.dashboard;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Where the visitor's browser fetches the map's background, if the operator names a place. The gateway never calls it. */
@Component
final class TileServer {

    /** The origin goes into the content security policy, so it may hold nothing but a host and a port. */
    private static final Pattern TEMPLATE = Pattern.compile("(https?://[A-Za-z0-9.-]+(?::\\d{1,5})?)/\\S+");

    record Tiles(String url, String credit) {}

    private final @Nullable Tiles tiles;
    private final @Nullable String origin;

    TileServer(@Value("${firedamp.tile-url:}") String url, @Value("${firedamp.tile-credit:}") String credit) {
        if (url.isBlank()) {
            tiles = null;
            origin = null;
            return;
        }
        Matcher template = TEMPLATE.matcher(url.strip());
        if (!template.matches() || !Stream.of("{z}", "{x}", "{y}").allMatch(url::contains)) {
            throw new IllegalArgumentException("FIREDAMP_TILE_URL must name one host, without a login, and hold {z},"
                    + " {x} and {y}, as in https://tiles.example.org/{z}/{x}/{y}.png.");
        }
        tiles = new Tiles(template.group(), credit.strip());
        origin = template.group(1);
    }

    Optional<Tiles> tiles() {
        return Optional.ofNullable(tiles);
    }

    Optional<String> origin() {
        return Optional.ofNullable(origin);
    }
}
