package org.firedamp.inventory;

import org.firedamp.db.ServiceSchema;
import org.firedamp.service.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication(proxyBeanMethods = false)
public class InventoryApplication {

    InventoryApplication() {}

    public static void main(String[] args) {
        ServiceApplication.start(ServiceSchema.INVENTORY, InventoryApplication.class, args);
    }
}
