package org.firedamp.gateway;

import org.firedamp.db.ServiceSchema;
import org.firedamp.service.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication(proxyBeanMethods = false)
public class GatewayApplication {

    GatewayApplication() {}

    public static void main(String[] args) {
        ServiceApplication.start(ServiceSchema.GATEWAY, GatewayApplication.class, args);
    }
}
