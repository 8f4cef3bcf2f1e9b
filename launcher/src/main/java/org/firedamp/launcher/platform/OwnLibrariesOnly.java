package org.firedamp.launcher.platform;

import java.util.Map;
import java.util.Objects;
import org.firedamp.db.ServiceSchema;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;

/** In one process all services share a class path. This gives each only the libraries that it has when run alone. */
class OwnLibrariesOnly implements AutoConfigurationImportFilter, EnvironmentAware {
    private static final Map<String, ServiceSchema> OWNERS = Map.of(
            "org.springframework.cloud.", ServiceSchema.GATEWAY,
            "org.springframework.boot.restclient.", ServiceSchema.GATEWAY,
            "org.springframework.boot.http.client.", ServiceSchema.GATEWAY,
            "org.springdoc.webmvc.ui.", ServiceSchema.GATEWAY);

    private String service = "";

    @Override
    public void setEnvironment(Environment environment) {
        service = environment.getRequiredProperty("spring.application.name");
    }

    @Override
    public boolean[] match(@Nullable String[] candidates, AutoConfigurationMetadata metadata) {
        boolean[] wanted = new boolean[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            String candidate = Objects.requireNonNullElse(candidates[i], "");
            wanted[i] = OWNERS.entrySet().stream()
                    .noneMatch(library -> candidate.startsWith(library.getKey())
                            && !library.getValue().id().equals(service));
        }
        return wanted;
    }
}
