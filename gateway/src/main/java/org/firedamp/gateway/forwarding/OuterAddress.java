package org.firedamp.gateway.forwarding;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Objects;
import java.util.regex.Pattern;
import org.firedamp.db.SetupException;
import org.firedamp.service.problem.Problem;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.ForwardedHeaderUtils;

/**
 * The gateway's address as its caller knows it: FIREDAMP_PUBLIC_URL, else what a proxy says, else the Host header. A
 * caller that forges those headers changes only the links in its own answer, which no cache may keep.
 */
@Component
class OuterAddress {
    private static final Pattern PLAIN_ADDRESS =
            Pattern.compile("https?://([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d+)?(/[\\w.~%/-]*)?");

    private final String configured;

    OuterAddress(@Value("${firedamp.public-url:}") String configured) {
        this.configured = withoutLastSlash(configured.strip());
        if (!this.configured.isEmpty()
                && !PLAIN_ADDRESS.matcher(this.configured).matches()) {
            throw new SetupException("FIREDAMP_PUBLIC_URL must be like https://firedamp.example.org");
        }
    }

    String of(HttpServletRequest request, HttpHeaders headers) {
        if (!configured.isEmpty()) {
            return configured;
        }
        String address;
        try {
            URI direct =
                    ServletUriComponentsBuilder.fromContextPath(request).build().toUri();
            ForwardedHeaderUtils.ForwardedInfo outer = headers.containsHeader("Forwarded")
                    ? ForwardedHeaderUtils.parseStandardHeader(direct, headers)
                    : ForwardedHeaderUtils.parseXForwardedHeaders(direct, headers);
            address = outer.uriComponentsBuilder().build().toUriString()
                    + Objects.requireNonNullElse(headers.getFirst("X-Forwarded-Prefix"), "");
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw malformed().causedBy(e);
        }
        if (!PLAIN_ADDRESS.matcher(address).matches()) {
            throw malformed();
        }
        return withoutLastSlash(address);
    }

    private static String withoutLastSlash(String address) {
        return address.endsWith("/") ? address.substring(0, address.length() - 1) : address;
    }

    private static Problem malformed() {
        return Problem.of(
                HttpStatus.BAD_REQUEST,
                "The Host, Forwarded or X-Forwarded headers give no address. Mend the proxy, or set FIREDAMP_PUBLIC_URL.");
    }
}
