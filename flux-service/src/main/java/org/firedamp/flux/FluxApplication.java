package org.firedamp.flux;

import org.firedamp.db.ServiceSchema;
import org.firedamp.service.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication(proxyBeanMethods = false)
public class FluxApplication {

    FluxApplication() {}

    public static void main(String[] args) {
        ServiceApplication.start(ServiceSchema.FLUX, FluxApplication.class, args);
    }
}
