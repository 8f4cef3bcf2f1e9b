package org.firedamp.service.peer;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The address at which a caller reached the gateway, for answers that must hold absolute links. */
public final class PublicAddress {
    /** Set by the gateway, which never passes on a caller's own. It has no slash at its end. */
    public static final String HEADER = "Firedamp-Public-Address";

    private PublicAddress() {}

    public static String of(HttpServletRequest request) {
        return Objects.requireNonNullElseGet(
                request.getHeader(HEADER),
                () -> ServletUriComponentsBuilder.fromContextPath(request).toUriString());
    }
}
