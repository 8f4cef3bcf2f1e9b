package org.firedamp.gateway.forwarding;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Uploads;
import org.springframework.stereotype.Component;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body that says it is too large before any of it is passed on, and names a service that is down. */
@Component
class ForwardingFilter extends OncePerRequestFilter {
    private final Uploads uploads;

    ForwardingFilter(Uploads uploads) {
        this.uploads = uploads;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        uploads.requireWithinLimit(request.getContentLengthLong());
        try {
            chain.doFilter(request, response);
        } catch (ServletException e) {
            if (e.getCause() instanceof ResourceAccessException) {
                throw Problem.unavailable(
                                "The " + ForwardedHeaders.receiverOf(request).id() + " service")
                        .causedBy(e);
            }
            throw e;
        }
    }
}
