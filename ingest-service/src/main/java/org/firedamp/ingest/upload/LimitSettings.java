package org.firedamp.ingest.upload;

import java.util.Optional;
import org.firedamp.formats.content.Limits;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/** Each limit on a file is a setting, such as FIREDAMP_MAX_UNPACKED_SIZE=20GB. */
@Configuration(proxyBeanMethods = false)
class LimitSettings {

    @Bean
    Limits limits(Environment settings) {
        Limits usual = Limits.DEFAULT;
        return new Limits(
                bytes(settings, "firedamp.max-unpacked-size", usual.unpackedBytes()),
                settings.getProperty("firedamp.max-files", Integer.class, usual.files()),
                Math.toIntExact(bytes(settings, "firedamp.max-line-size", usual.lineBytes())),
                settings.getProperty("firedamp.max-columns", Integer.class, usual.columns()),
                bytes(settings, "firedamp.max-in-memory-size", usual.memoryBytes()),
                settings.getProperty("firedamp.max-array-values", Long.class, usual.arrayValues()));
    }

    private static long bytes(Environment settings, String name, long usual) {
        return Optional.ofNullable(settings.getProperty(name, DataSize.class))
                .map(DataSize::toBytes)
                .orElse(usual);
    }
}
