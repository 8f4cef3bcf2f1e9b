package org.firedamp.service.metrics;

import jakarta.servlet.Filter;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.CurrentCaller;
import org.firedamp.service.identity.Role;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The other services are out of the public's reach. The gateway is not, so there the metrics take a key. */
@Configuration(proxyBeanMethods = false)
class MetricsAccess {

    @Bean
    FilterRegistrationBean<Filter> closedMetrics(ServiceSchema service) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            CurrentCaller.get().require("read the metrics", Role.REGULATOR);
            chain.doFilter(request, response);
        });
        registration.addUrlPatterns("/actuator/prometheus/*");
        registration.setEnabled(service == ServiceSchema.GATEWAY);
        return registration;
    }
}
