package org.firedamp.gateway.forwarding;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.CurrentCaller;
import org.firedamp.service.identity.ServiceTokens;
import org.firedamp.service.peer.PublicAddress;
import org.firedamp.service.trace.RequestId;
import org.springframework.cloud.gateway.server.mvc.common.MvcUtils;
import org.springframework.cloud.gateway.server.mvc.filter.HttpHeadersFilter;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.function.ServerRequest;

/** A service gets the caller as a signed token in place of the key, and no header that it has no use for. */
@Component
class ForwardedHeaders implements HttpHeadersFilter.RequestHttpHeadersFilter {
    private static final List<String> PASSED_ON = List.of(HttpHeaders.ACCEPT, HttpHeaders.CONTENT_TYPE);

    private final ServiceTokens tokens;
    private final OuterAddress outerAddress;

    ForwardedHeaders(ServiceTokens tokens, OuterAddress outerAddress) {
        this.outerAddress = outerAddress;
        this.tokens = tokens;
    }

    @Override
    public HttpHeaders apply(HttpHeaders received, ServerRequest request) {
        HttpHeaders sent = new HttpHeaders();
        for (String name : PASSED_ON) {
            sent.addAll(name, received.getOrEmpty(name));
        }
        sent.headerSet().removeIf(header -> header.getValue().isEmpty());
        sent.setBearerAuth(tokens.sign(
                CurrentCaller.get(), routedTo(request.servletRequest()).orElseThrow()));
        sent.set(RequestId.HEADER, RequestId.current());
        if (GisLogin.isForGis(request.servletRequest())) {
            sent.set(
                    PublicAddress.HEADER,
                    outerAddress.of(request.servletRequest(), request.headers().asHttpHeaders()));
        }
        return sent;
    }

    static Optional<ServiceSchema> routedTo(HttpServletRequest request) {
        return ServerRequest.create(request, List.of())
                .attribute(MvcUtils.GATEWAY_ROUTE_ID_ATTR)
                .map(route -> ServiceSchema.valueOf(route.toString().toUpperCase(Locale.ROOT)));
    }
}
