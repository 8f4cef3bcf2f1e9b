package org.firedamp.gateway.dashboard;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.gateway.key.DemoKeys;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What the dashboard reads before it has a key. */
@RestController
class SettingsController {

    private static final Pattern LOOPBACK_HOST = Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

    record Settings(DemoKeys.@Nullable Pair demoKeys, TileServer.@Nullable Tiles tiles) {}

    private final DemoKeys demoKeys;
    private final TileServer tileServer;

    SettingsController(DemoKeys demoKeys, TileServer tileServer) {
        this.demoKeys = demoKeys;
        this.tileServer = tileServer;
    }

    @GetMapping("/dashboard/settings")
    ResponseEntity<Settings> settings(HttpServletRequest request) {
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(new Settings(
                        isFromOwnPage(request) ? demoKeys.pair().orElse(null) : null,
                        tileServer.tiles().orElse(null)));
    }

    /** Not from another site's page, nor from one whose name has been pointed at this machine, nor through a proxy. */
    private static boolean isFromOwnPage(HttpServletRequest request) {
        return LOOPBACK_HOST
                        .matcher(String.valueOf(request.getHeader(HttpHeaders.HOST)))
                        .matches()
                && "same-origin".equals(request.getHeader("Sec-Fetch-Site"))
                && Stream.of(HttpHeaders.ORIGIN, "Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "Via")
                        .allMatch(header -> request.getHeader(header) == null);
    }
}
