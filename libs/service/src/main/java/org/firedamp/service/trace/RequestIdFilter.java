package org.firedamp.service.trace;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.firedamp.db.ServiceSchema;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/** Gives each request its id, puts it in the answer, and logs how the request ended. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RequestIdFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(RequestIdFilter.class);

    private final ServiceSchema service;

    RequestIdFilter(ServiceSchema service) {
        this.service = service;
    }

    @Override
    @SuppressWarnings("try")
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String id = RequestId.givenOrNew(request.getHeader(RequestId.HEADER));
        long startNanos = System.nanoTime();
        try (RequestId.Scope ignored = RequestId.resume(id)) {
            chain.doFilter(request, new Labelled(response, id));
            // The route's pattern is logged, since a path can hold whatever a caller typed, even a key.
            Object route = request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
            boolean notable = RequestId.isCallersOwn(id)
                    || response.getStatus() >= HttpStatus.INTERNAL_SERVER_ERROR.value()
                    || (route != null && !request.getMethod().equals("GET"));
            LOG.atLevel(notable ? Level.INFO : Level.DEBUG)
                    .log(
                            "{} answered {} {} with {} in {} ms",
                            service.id(),
                            request.getMethod(),
                            Objects.requireNonNullElse(route, "(before routing)"),
                            response.getStatus(),
                            Duration.ofNanos(System.nanoTime() - startNanos).toMillis());
        }
    }

    /** Has the id exactly once, also after an error has reset it or a service's headers were copied to it. */
    private static final class Labelled extends HttpServletResponseWrapper {
        private final String id;

        Labelled(HttpServletResponse response, String id) {
            super(response);
            this.id = id;
            response.setHeader(RequestId.HEADER, id);
        }

        @Override
        public void reset() {
            super.reset();
            setHeader(RequestId.HEADER, id);
        }

        @Override
        public void addHeader(String name, String value) {
            if (!RequestId.HEADER.equalsIgnoreCase(name)) {
                super.addHeader(name, value);
            }
        }
    }
}
