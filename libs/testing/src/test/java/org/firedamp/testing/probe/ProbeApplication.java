package org.firedamp.testing.probe;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.request.UploadedFile;
import org.firedamp.service.request.Uploads;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The smallest service that uses everything the services share. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
class ProbeApplication {

    record Reading(int number, String note, Instant time, Rate rate) {}

    record Rate(double kgPerHour) {}

    record Received(long sizeBytes, String sha256, String fileName) {}

    static final List<Reading> READINGS = List.of(
            new Reading(1, "=1+1", Instant.EPOCH, new Rate(-2.5)),
            new Reading(2, "Pniówek, \"V\"", Instant.EPOCH, null),
            new Reading(3, "third", Instant.EPOCH, new Rate(7)));

    private final Uploads uploads;

    ProbeApplication(Uploads uploads) {
        this.uploads = uploads;
    }

    @GetMapping({"/api/v1/caller", "/internal/v1/caller"})
    Caller caller(Caller caller) {
        return caller;
    }

    @GetMapping("/api/v1/readings")
    Page<Reading> readings(@RequestParam(required = false) Instant from, Paging paging) {
        int after = paging.after(Integer::parseInt).orElse(0);
        return paging.page(
                READINGS.stream()
                        .filter(reading -> reading.number() > after
                                && (from == null || !reading.time().isBefore(from)))
                        .limit(paging.fetchSize())
                        .toList(),
                Reading::number);
    }

    @PostMapping("/api/v1/readings")
    Reading echo(@RequestBody Reading reading) {
        return reading;
    }

    @PostMapping("/api/v1/files")
    Received receive(HttpServletRequest request) throws IOException {
        try (UploadedFile file = uploads.receive(request)) {
            return new Received(Files.size(file.path()), file.sha256(), file.fileName());
        }
    }

    @GetMapping("/api/v1/fault")
    void fault() {
        throw new IllegalStateException("a detail of our code");
    }
}
