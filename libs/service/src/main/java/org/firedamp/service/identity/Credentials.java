package org.firedamp.service.identity;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;

/** Tells whose a bearer token is. The gateway knows API keys; the other services know only signed tokens. */
public interface Credentials {

    /** A caller, and whether another service made the request on its behalf, which opens the internal routes. */
    record Identity(Caller caller, boolean fromPeer) {}

    Optional<Identity> identify(String bearerToken);

    /** Whether a request that brings no credentials at all is answered, as {@link Caller#ANONYMOUS}. */
    default boolean admitsAnonymous(HttpServletRequest request) {
        return false;
    }

    /** What a caller who was not identified is told. */
    String refusal();
}
