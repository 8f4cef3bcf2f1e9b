package org.firedamp.gateway.forwarding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Takes a key as the password of Basic authentication, which every GIS can send. This holds under /ogc alone: a browser
 * repeats such a login by itself, even for another site's page, so it must open nothing that writes.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 3)
class GisLogin extends OncePerRequestFilter {
    private static final String BASIC = "Basic ";

    static boolean isForGis(HttpServletRequest request) {
        return (request.getServletPath() + "/").startsWith("/ogc/");
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !isForGis(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(new PasswordAsKey(request), new AskingForPassword(response));
    }

    /** Any user name will do. */
    private static String passwordOf(String encoded) {
        try {
            String login = new String(Base64.getDecoder().decode(encoded.strip()), ISO_8859_1);
            return login.substring(login.indexOf(':') + 1).strip();
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }

    private static final class PasswordAsKey extends HttpServletRequestWrapper {
        PasswordAsKey(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable String getHeader(String name) {
            String value = super.getHeader(name);
            return name.equalsIgnoreCase(HttpHeaders.AUTHORIZATION) && StringUtils.startsWithIgnoreCase(value, BASIC)
                    ? "Bearer " + passwordOf(value.substring(BASIC.length()))
                    : value;
        }
    }

    private static final class AskingForPassword extends HttpServletResponseWrapper {
        AskingForPassword(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void setHeader(String name, String value) {
            if (name.equalsIgnoreCase(HttpHeaders.WWW_AUTHENTICATE)) {
                super.setHeader(name, BASIC + "realm=\"Firedamp: any user name, and your key as the password\"");
                super.addHeader(name, value);
            } else {
                super.setHeader(name, value);
            }
        }
    }
}
