package org.firedamp.ingest;

import org.firedamp.db.ServiceSchema;
import org.firedamp.service.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication(proxyBeanMethods = false)
public class IngestApplication {

    IngestApplication() {}

    public static void main(String[] args) {
        ServiceApplication.start(ServiceSchema.INGEST, IngestApplication.class, args);
    }
}
