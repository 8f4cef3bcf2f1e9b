package org.firedamp.inventory.register;

import java.util.List;
import org.firedamp.service.problem.Problem;
import org.springframework.stereotype.Component;

/** Finds the bean that serves a type of inventory. */
@Component
final class InventoryKinds {
    private final List<InventoryKind> all;

    InventoryKinds(List<InventoryKind> all) {

        this.all = all;
    }

    InventoryKind of(InventoryType type) {
        return all.stream()
                .filter(kind -> kind.types().contains(type))
                .findFirst()
                .orElseThrow(() ->
                        Problem.badParameter("type", "This service has no reader for the type " + type.id() + "."));
    }
}
