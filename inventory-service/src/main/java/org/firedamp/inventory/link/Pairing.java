package org.firedamp.inventory.link;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Two facilities, in the order of their ids, and why they may be one mine. */
record Pairing(String first, String second, Link.Basis basis, String evidence) {
    static Pairing of(String one, String other, Link.Basis basis, String evidence) {
        return one.compareTo(other) < 0
                ? new Pairing(one, other, basis, evidence)
                : new Pairing(other, one, basis, evidence);
    }

    /** The same whenever the two are paired. */
    UUID id() {
        return UUID.nameUUIDFromBytes((first + " " + second).getBytes(StandardCharsets.UTF_8));
    }
}
