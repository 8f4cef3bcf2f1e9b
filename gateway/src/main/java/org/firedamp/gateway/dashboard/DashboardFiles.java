package org.firedamp.gateway.dashboard;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The page at {@code /}, its modules, and its libraries from their WebJars. */
@Configuration(proxyBeanMethods = false)
class DashboardFiles implements WebMvcConfigurer {

    private static final String IMAGES = "img-src 'self'";

    /** Nothing inline and nothing from elsewhere. Only the template library may hand markup to the browser. */
    private static final String POLICY = String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            IMAGES,
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'",
            "trusted-types lit-html");

    /** To a servlet container, the empty pattern is the root alone. */
    private static final List<String> PATHS = List.of("", "/dashboard/*");

    @Bean
    RouterFunction<ServerResponse> frontPage() {
        return RouterFunctions.route(
                RequestPredicates.methods(HttpMethod.GET, HttpMethod.HEAD).and(RequestPredicates.path("/")),
                request -> ServerResponse.ok()
                        .contentType(MediaType.TEXT_HTML)
                        .cacheControl(CacheControl.noCache())
                        .body(new ClassPathResource("dashboard/index.html")));
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry files) {
        serve(files, "/dashboard/vendor/**", "classpath:/META-INF/resources/webjars/");
        serve(files, "/dashboard/**", "classpath:/dashboard/");
    }

    /** A browser asks each time whether a file has changed, so that an upgrade never mixes old modules with new. */
    private static void serve(ResourceHandlerRegistry files, String path, String location) {
        files.addResourceHandler(path)
                .addResourceLocations(location)
                .setCacheControl(CacheControl.noCache())
                .setUseLastModified(false)
                // The chain fills in a WebJar's version.
                .resourceChain(false);
    }

    @Bean
    FilterRegistrationBean<Filter> dashboardEtags() {
        return onDashboard(new ShallowEtagHeaderFilter());
    }

    @Bean
    FilterRegistrationBean<Filter> dashboardPolicy(TileServer tileServer) {
        String policy = tileServer
                .origin()
                .map(origin -> POLICY.replace(IMAGES, IMAGES + " " + origin))
                .orElse(POLICY);
        return onDashboard((request, response, chain) -> {
            HttpServletResponse answer = (HttpServletResponse) response;
            answer.setHeader("Content-Security-Policy", policy);
            answer.setHeader("Cross-Origin-Resource-Policy", "same-origin");
            answer.setHeader("Referrer-Policy", "no-referrer");
            chain.doFilter(request, response);
        });
    }

    private static FilterRegistrationBean<Filter> onDashboard(Filter filter) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setUrlPatterns(PATHS);
        return registration;
    }
}
