package org.firedamp.gateway.forwarding;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.firedamp.db.ServiceSchema;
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
        try (LentBody lent = new LentBody(request)) {
            chain.doFilter(lent, response);
        } catch (ServletException | IOException e) {
            // The first is a service that did not answer, the second one that died halfway through its answer.
            if (e.getCause() instanceof ResourceAccessException || e instanceof IOException) {
                Optional<ServiceSchema> receiver = ForwardedHeaders.routedTo(request);
                if (receiver.isPresent() && !response.isCommitted()) {
                    throw Problem.unavailable("The " + receiver.get().id() + " service")
                            .causedBy(e);
                }
            }
            throw e;
        }
    }
}
