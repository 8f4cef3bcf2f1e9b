package org.firedamp.ingest.dataset;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.firedamp.service.request.Sha256;
import org.firedamp.service.request.UploadedFile;
import org.jspecify.annotations.Nullable;

/** A file, who sent it, and what they said about it. */
public record Submission(
        String owner,
        Kind kind,
        @Nullable String name,
        @Nullable String campaign,
        ReadOptions options,
        UploadedFile file) {

    /** Equal for the same owner, bytes and options. No part can hold a line end, so none can pass for another. */
    String fingerprint() {
        List<String> labels = List.of(
                owner,
                file.sha256(),
                kind.id(),
                Objects.requireNonNullElse(name, ""),
                Objects.requireNonNullElse(campaign, ""));
        Stream<String> reading = options.asMap().entrySet().stream().map(e -> e.getKey() + "=" + e.getValue());
        return Sha256.hex(Stream.concat(labels.stream(), reading).collect(Collectors.joining("\n")));
    }
}
