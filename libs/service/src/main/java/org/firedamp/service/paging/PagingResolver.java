package org.firedamp.service.paging;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Reads {@code limit} and {@code after} from the query. */
@Component
public final class PagingResolver implements HandlerMethodArgumentResolver {
    static final int DEFAULT_LIMIT = 1000;
    static final int LARGEST_LIMIT = 100_000;

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Paging.class);
    }

    PagingResolver() {}

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Paging.class;
    }

    @Override
    public Paging resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        String kept = Stream.of(
                        Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1))
                .filter(pair -> !pair.isEmpty() && !pair.startsWith(Paging.AFTER + "="))
                .map(pair -> pair + "&")
                .collect(Collectors.joining());
        return new Paging(
                limitOf(request),
                request.getParameter(Paging.AFTER),
                request.getRequestURI() + "?" + kept + Paging.AFTER + "=");
    }

    private static int limitOf(HttpServletRequest request) {
        String given = request.getParameter(Paging.LIMIT);
        if (given == null) {
            // A saved CSV has no place to say that it goes on, so it gets the largest page.
            boolean csv = "csv".equals(request.getParameter("format"))
                    || String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).startsWith("text/csv");
            return csv ? LARGEST_LIMIT : DEFAULT_LIMIT;
        }
        int limit = given.matches("\\d{1,6}") ? Integer.parseInt(given) : 0;
        if (limit < 1 || limit > LARGEST_LIMIT) {
            throw Problem.badParameter(
                    Paging.LIMIT,
                    "'limit' must be a whole number from 1 to " + LARGEST_LIMIT + ", not '" + given + "'.");
        }
        return limit;
    }
}
