package org.firedamp.gateway.forwarding;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.firedamp.db.SetupException;
import org.firedamp.service.trace.RequestId;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsProcessor;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Lets the pages at FIREDAMP_CORS_ORIGINS read the public routes. It stands outside all other filters, so that such a
 * page can read a refusal too. Any other origin is left to its browser: behind a proxy our own page looks foreign.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class OtherOrigins extends OncePerRequestFilter {
    private static final Pattern ORIGIN = Pattern.compile("\\*|https?://([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d+)?/?");

    private final CorsConfiguration rules = new CorsConfiguration();
    private final CorsProcessor processor = new DefaultCorsProcessor();
    private final boolean off;

    OtherOrigins(@Value("${firedamp.cors-origins:}") String setting) {
        List<String> origins = List.of(StringUtils.tokenizeToStringArray(setting, ", "));
        for (String origin : origins) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new SetupException("FIREDAMP_CORS_ORIGINS holds '" + origin
                        + "'; give origins such as https://maps.example.org, with no path, or *");
            }
            // A browser leaves the scheme's own port out.
            rules.addAllowedOrigin(origin.replaceFirst("^(https://.*):443/?$|^(http://.*):80/?$", "$1$2"));
        }
        off = origins.isEmpty();
        // Credentials stay off: a page must hold a key itself, and cannot borrow a login that its browser remembers.
        rules.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "DELETE"));
        rules.addAllowedHeader(CorsConfiguration.ALL);
        rules.setExposedHeaders(List.of(
                HttpHeaders.LINK,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.LOCATION,
                HttpHeaders.CONTENT_DISPOSITION,
                RequestId.HEADER));
        rules.setMaxAge(Duration.ofHours(1));
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return off || !PublicRoutes.include(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (rules.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) == null) {
            chain.doFilter(request, response);
        } else if (processor.processRequest(rules, request, response) && !CorsUtils.isPreFlightRequest(request)) {
            chain.doFilter(request, new KeepingHeaders(response));
        }
    }

    /** An answer is reset before a problem takes its place. */
    private static final class KeepingHeaders extends HttpServletResponseWrapper {
        private final HttpHeaders kept = new HttpHeaders();

        KeepingHeaders(HttpServletResponse response) {
            super(response);
            response.getHeaderNames().forEach(name -> kept.put(name, List.copyOf(response.getHeaders(name))));
        }

        @Override
        public void reset() {
            super.reset();
            kept.forEach((name, values) -> setHeader(name, String.join(", ", values)));
        }
    }
}
