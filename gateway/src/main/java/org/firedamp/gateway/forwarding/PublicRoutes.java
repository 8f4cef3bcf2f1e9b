package org.firedamp.gateway.forwarding;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;

/** The routes that are offered to other programs: not the dashboard's own, the demo's or the operator's. */
public final class PublicRoutes {
    private static final List<String> ROOTS = List.of("/api/v1/", "/ogc/", "/v3/api-docs/");

    private PublicRoutes() {}

    public static boolean include(HttpServletRequest request) {
        return ROOTS.stream().anyMatch((request.getServletPath() + "/")::startsWith);
    }
}
