package org.firedamp.gateway.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HexFormat;
import org.firedamp.gateway.forwarding.PublicRoutes;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.CurrentCaller;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * Counts a request against its key, or against its address where it has none. Credentials that this gateway has not
 * seen to be good count against the address before they are looked up: wrong keys then cost the database nothing, and
 * cannot shut out a key that is at work behind the same address.
 */
@Configuration(proxyBeanMethods = false)
class RateLimits {
    private static final int PER_KEY = 100;
    private static final int PER_ADDRESS = 20;
    private static final String ADDRESS_SETTING = "firedamp.anonymous-rate-limit";
    private static final int MOST_PROVEN = 100_000;
    private static final int IPV6_NETWORK_BYTES = 8;

    /** Spring Security's filters have the order -100. */
    private static final int BEFORE_SECURITY = -101;

    private static final int AFTER_SECURITY = -99;

    private final Allowances callers;
    private final Allowances anonymous;
    private final Allowances unproven;

    /** The hashes of the Authorization headers that were last found good. It only spares them a count. */
    private final Cache<String, Boolean> proven = Caffeine.newBuilder()
            .maximumSize(MOST_PROVEN)
            .expireAfterAccess(Duration.ofDays(1))
            .build();

    RateLimits(Environment settings) {
        callers = new Allowances(settings, "firedamp.rate-limit", PER_KEY);
        anonymous = new Allowances(settings, ADDRESS_SETTING, PER_ADDRESS);
        unproven = new Allowances(settings, ADDRESS_SETTING, PER_ADDRESS);
    }

    @Bean
    FilterRegistrationBean<Filter> limitPerAddress() {
        return at(
                BEFORE_SECURITY,
                (request, response, chain) -> countAddress((HttpServletRequest) request, response, chain));
    }

    @Bean
    FilterRegistrationBean<Filter> limitPerKey() {
        return at(AFTER_SECURITY, (request, response, chain) -> {
            countKey((HttpServletRequest) request);
            chain.doFilter(request, response);
        });
    }

    private void countAddress(HttpServletRequest request, ServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String credentials = credentialsOf(request);
        if (credentials == null) {
            // Health probes and the dashboard's files are never refused.
            if (PublicRoutes.include(request)) {
                anonymous.take(networkOf(request.getRemoteAddr()), "without a key from this address");
            }
        } else if (proven.getIfPresent(credentials) == null) {
            unproven.take(networkOf(request.getRemoteAddr()), "with unknown keys from this address");
        }
        try {
            chain.doFilter(request, response);
        } catch (Problem refusal) {
            forgetIfRefused(credentials, refusal.status().value());
            throw refusal;
        }
        forgetIfRefused(credentials, ((HttpServletResponse) response).getStatus());
    }

    private void forgetIfRefused(@Nullable String credentials, int status) {
        if (credentials != null && status == HttpStatus.UNAUTHORIZED.value()) {
            proven.invalidate(credentials);
        }
    }

    private void countKey(HttpServletRequest request) {
        String credentials = credentialsOf(request);
        if (credentials != null && !CurrentCaller.get().equals(Caller.ANONYMOUS)) {
            proven.put(credentials, true);
            callers.take(CurrentCaller.get(), "from this key");
        }
    }

    private static @Nullable String credentialsOf(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header == null ? null : Sha256.hex(header);
    }

    /** An IPv6 host can pick any address of its /64. */
    static String networkOf(String address) {
        if (!address.contains(":")) {
            return address;
        }
        try {
            // In brackets it is never looked up as a name.
            byte[] bytes = InetAddress.getByName("[" + address + "]").getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, IPV6_NETWORK_BYTES));
        } catch (UnknownHostException malformed) {
            return address;
        }
    }

    private static FilterRegistrationBean<Filter> at(int order, Filter filter) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(order);
        return registration;
    }
}
