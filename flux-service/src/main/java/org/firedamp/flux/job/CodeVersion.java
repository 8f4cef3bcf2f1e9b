package org.firedamp.flux.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.firedamp.service.request.Sha256;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;

/**
 * The release, and a hash of the compiled code that computes. A changed method thus has a new version even if nobody
 * thought of raising a number, and an old job never answers for it.
 */
@Component
class CodeVersion {
    private static final int HASH_DIGITS = 12;

    private final String version;

    CodeVersion(@Value("${firedamp.release}") String release) throws IOException {
        List<String> classes = new ArrayList<>();
        for (String module : List.of("science", "flux")) {
            for (Resource compiled : new PathMatchingResourcePatternResolver()
                    .getResources("classpath*:org/firedamp/" + module + "/**/*.class")) {
                classes.add(Sha256.hex(Base64.getEncoder().encodeToString(compiled.getContentAsByteArray())));
            }
        }
        Collections.sort(classes);
        version = release + "+" + Sha256.hex(String.join("", classes)).substring(0, HASH_DIGITS);
    }

    String get() {
        return version;
    }
}
