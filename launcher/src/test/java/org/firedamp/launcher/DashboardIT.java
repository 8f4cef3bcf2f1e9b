package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs the tests in {@code src/test/browser}. {@code ./firedamp test} installs what they need. */
class DashboardIT {

    @Test
    void peopleGetThroughTheirPathsInChromium() throws IOException {
        SharedDemo demo = SharedDemo.get();
        List<String> playwright = List.of(
                Launched.CHECKOUT.resolve("node_modules/.bin/playwright").toString(),
                "test",
                "--config",
                Launched.CHECKOUT.resolve("launcher/src/test/browser").toString());
        Map<String, String> environment =
                Map.of("FIREDAMP_URL", demo.address(), "FIREDAMP_KEY", demo.key(), "no_proxy", "*");

        try (Launched tests = new Launched(demo.folder(), environment, playwright)) {
            assertThat(tests.awaitExit(0)).containsPattern("\\d+ passed").doesNotContain("skipped");
        }
    }
}
