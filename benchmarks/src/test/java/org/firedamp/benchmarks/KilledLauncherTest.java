package org.firedamp.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.firedamp.db.LocalDatabase;
import org.firedamp.db.Secrets;
import org.firedamp.launcher.Firedamp;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledLauncherTest {

    @Test
    void theNextStartTakesOverItsPostgresAndFinishesItsWork(@TempDir Path folder) throws Exception {
        Path data = folder.resolve("data");
        String key = Secrets.generate();
        List<String> arguments = new ArrayList<>(Installation.QUICK_START);
        arguments.addAll(List.of(
                "-cp", Installation.classPath(), Firedamp.class.getName(), "serve", "--port=0", "--data=" + data));
        Instance launcher = new Instance(
                folder.resolve("launcher.log"),
                "ready at \\S+:(\\d+)",
                () -> arguments,
                Map.of("FIREDAMP_ADMIN_KEY", key, "FIREDAMP_WORKER_SILENCE", "8s"));
        launcher.start();
        try (Balancer address = new Balancer(() -> launcher.portIfReady().toList())) {
            launcher.port();
            Partners partners = new Partners(new Client("http://127.0.0.1:" + address.port(), () -> key));
            WorkInFlight work =
                    new WorkInFlight(partners, LocalDatabase.runningIn(data).orElseThrow());
            try (work) {
                launcher.kill();
            }
            assertThat(LocalDatabase.runningIn(data)).isPresent();

            launcher.start();
            launcher.port();

            assertThat(work.upload.get().status()).isEqualTo(201);
            assertThat(Audit.of(partners, LocalDatabase.runningIn(data).orElseThrow())
                            .findings())
                    .isEmpty();
            assertThat(new Api(partners.admin.address(), () -> key)
                            .get("/actuator/prometheus")
                            .text())
                    .as("in one process the gateway shows the metrics of all")
                    .contains(
                            "firedamp_jobs{",
                            "firedamp_job_time_seconds_count",
                            "firedamp_outbox_messages{service=\"ingest\"}");
        } finally {
            launcher.terminate().join();
        }
        assertThat(LocalDatabase.runningIn(data)).isEmpty();
    }
}
