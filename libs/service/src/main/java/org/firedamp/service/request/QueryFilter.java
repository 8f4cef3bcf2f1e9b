package org.firedamp.service.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.UriUtils;

/**
 * Makes the query string the only source of parameters. curl labels every body as a form unless told otherwise, and
 * the server would then use up an uploaded file in looking for parameters in it.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
class QueryFilter extends OncePerRequestFilter {
    private static final Pattern BARE_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(new QueryOnly(request, parse(request.getQueryString())), response);
    }

    static Map<String, String[]> parse(@Nullable String query) {
        Map<String, String[]> parameters = new LinkedHashMap<>();
        for (String pair : Objects.requireNonNullElse(query, "").split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] nameAndValue = pair.split("=", 2);
                String name = decode(nameAndValue[0]);
                String value = nameAndValue.length == 2 ? decode(nameAndValue[1]) : "";
                parameters.merge(name, new String[] {value}, StringUtils::concatenateStringArrays);
            }
        }
        return parameters;
    }

    /** A percent sign that starts no escape is itself, as in {@code unit.ch4_percent=%}. */
    private static String decode(String encoded) {
        String text = URLDecoder.decode(BARE_PERCENT.matcher(encoded).replaceAll("%25"), UTF_8);
        if (text.indexOf('\0') >= 0 || text.indexOf('\uFFFD') >= 0) {
            throw Problem.of(HttpStatus.BAD_REQUEST, "The query holds '" + encoded + "', which is not UTF-8 text.");
        }
        return text;
    }

    static String encode(Map<String, String[]> parameters) {
        return parameters.entrySet().stream()
                .flatMap(parameter -> Stream.of(parameter.getValue())
                        .map(value -> UriUtils.encode(parameter.getKey(), UTF_8) + "=" + UriUtils.encode(value, UTF_8)))
                .collect(Collectors.joining("&"));
    }

    private static final class QueryOnly extends HttpServletRequestWrapper {
        private final Map<String, String[]> parameters;

        QueryOnly(HttpServletRequest request, Map<String, String[]> parameters) {
            super(request);
            this.parameters = Collections.unmodifiableMap(parameters);
        }

        @Override
        public @Nullable String getQueryString() {
            return parameters.isEmpty() ? null : encode(parameters);
        }

        @Override
        public @Nullable String getParameter(String name) {
            String[] values = parameters.get(name);
            return values == null ? null : values[0];
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            return parameters.get(name);
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            return parameters;
        }

        @Override
        public Enumeration<String> getParameterNames() {
            return Collections.enumeration(parameters.keySet());
        }

        @Override
        public @Nullable String getContentType() {
            String type = super.getContentType();
            return StringUtils.startsWithIgnoreCase(type, MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                    ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                    : type;
        }
    }
}
