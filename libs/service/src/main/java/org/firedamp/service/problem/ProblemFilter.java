package org.firedamp.service.problem;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.filter.OncePerRequestFilter;

/** The outermost filter: whatever is thrown below it, in a filter or a controller, leaves as a problem detail. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class ProblemFilter extends OncePerRequestFilter {
    private final ProblemWriter problems;

    ProblemFilter(ProblemWriter problems) {
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | IOException | RuntimeException failure) {
            if (Stream.iterate((Throwable) failure, Objects::nonNull, Throwable::getCause)
                    .anyMatch(AsyncRequestNotUsableException.class::isInstance)) {
                // The caller has left while it was being answered, which is no fault and needs no answer.
                return;
            }
            if (response.isCommitted()) {
                // Half an answer is out. The server drops the connection, so it cannot pass for a whole one.
                throw failure;
            }
            response.reset();
            Throwable cause =
                    failure instanceof ServletException && failure.getCause() != null ? failure.getCause() : failure;
            if (cause instanceof ErrorResponse refusal) {
                refusal.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            }
            problems.write(Failures.explain(cause, request), request, response);
        }
    }
}
