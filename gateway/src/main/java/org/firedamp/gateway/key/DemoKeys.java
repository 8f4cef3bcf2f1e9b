package org.firedamp.gateway.key;

import java.util.Optional;
import org.firedamp.db.Secrets;
import org.firedamp.db.SetupException;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.request.Sha256;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ApplicationArguments;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * The keys with which the demo's dashboard opens. They are never stored, so they end with the process. Only an
 * argument turns them on: no variable or file that a deployment inherits can.
 */
@Component
public final class DemoKeys {

    public static final String ARGUMENT = "firedamp.demo-keys";
    public static final Caller PARTNER = new Caller("demo-partner", Role.PARTNER);
    private static final Caller REGULATOR = new Caller("demo-regulator", Role.REGULATOR);

    public record Pair(String partner, String regulator) {
        /** Spring logs what a controller answers, when asked for detail. */
        @Override
        public String toString() {
            return "the demo's keys";
        }
    }

    private final @Nullable Pair pair;

    DemoKeys(ApplicationArguments arguments, Environment settings) {
        boolean wanted = arguments.containsOption(ARGUMENT);
        if (wanted && !"127.0.0.1".equals(settings.getProperty("server.address"))) {
            throw new SetupException("the demo's keys are only for a gateway that listens on 127.0.0.1");
        }
        pair = wanted ? new Pair("fd_" + Secrets.generate(), "fd_" + Secrets.generate()) : null;
    }

    /** Empty outside the demo. */
    public Optional<Pair> pair() {
        return Optional.ofNullable(pair);
    }

    /** An issued key of the same organisation is none: it has an id. */
    public boolean isVisitor(Caller caller) {
        return pair != null && (caller.equals(PARTNER) || caller.equals(REGULATOR));
    }

    Optional<Caller> holderOf(String sha256) {
        if (pair != null && Sha256.hex(pair.partner()).equals(sha256)) {
            return Optional.of(PARTNER);
        }
        return pair().filter(keys -> Sha256.hex(keys.regulator()).equals(sha256))
                .map(keys -> REGULATOR);
    }
}
