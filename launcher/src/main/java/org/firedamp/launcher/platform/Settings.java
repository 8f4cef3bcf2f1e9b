package org.firedamp.launcher.platform;

import java.util.Map;
import java.util.Optional;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.ServiceSchema;

/** What the launcher reads from the environment. An empty variable counts as unset. */
public final class Settings {
    private final Map<String, String> environment;

    public Settings(Map<String, String> environment) {
        this.environment = environment;
    }

    /** An existing database, as its administrator. */
    public Optional<DatabaseLogin> database() {
        return get("FIREDAMP_DB_URL")
                .map(url -> DatabaseLogin.parse(
                        url,
                        get("FIREDAMP_DB_USER").orElse("postgres"),
                        get("FIREDAMP_DB_PASSWORD").orElse("")));
    }

    public Optional<String> rolePassword(ServiceSchema service) {
        return get(rolePasswordName(service));
    }

    public static String rolePasswordName(ServiceSchema service) {
        return "FIREDAMP_" + service.name() + "_DB_PASSWORD";
    }

    Optional<String> adminKey() {
        return get("FIREDAMP_ADMIN_KEY").map(String::strip);
    }

    Optional<String> serviceSecret() {
        return get("FIREDAMP_SERVICE_SECRET");
    }

    private Optional<String> get(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
