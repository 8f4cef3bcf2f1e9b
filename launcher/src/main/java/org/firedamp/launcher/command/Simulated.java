package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.Query;
import tools.jackson.databind.JsonNode;

/** Tells whether a dataset or a job's estimate is made up. Only the inventory knows that of their places. */
final class Simulated {
    private final Gateway gateway;
    private final Map<String, Boolean> byPath = new HashMap<>();

    Simulated(Gateway gateway) {
        this.gateway = gateway;
    }

    boolean holdsFor(JsonNode subject) throws InterruptedException {
        if (subject.has("simulated")) {
            return subject.get("simulated").asBoolean(false);
        }
        List<String> places = new ArrayList<>();
        if (subject.path("sources").isArray()) {
            subject.get("sources").forEach(source -> places.add("/sources/" + Query.step(text(source))));
        }
        if (subject.path("region").isString()) {
            places.add("/regions/" + Query.step(text(subject, "region")));
        }
        for (String place : places) {
            if (!byPath.containsKey(place)) {
                byPath.put(place, gateway.get(place).path("simulated").asBoolean(false));
            }
            if (byPath.getOrDefault(place, false)) {
                return true;
            }
        }
        return false;
    }
}
