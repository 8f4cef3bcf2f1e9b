package org.firedamp.launcher;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.firedamp.launcher.platform.Platform;
import org.firedamp.launcher.platform.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the platform keeps its data and listens. */
final class PlatformOptions {

    @Mixin
    DataOption data = new DataOption();

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The gateway's port on loopback; 0 picks a free one (default: 8080).")
    int port = 8080;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    Platform start(String defaultFolder) {
        Path folder = data.orDefault(defaultFolder);
        Settings settings = new Settings(System.getenv());
        return command != null && command.name().equals("demo")
                ? Platform.startDemo(folder, port, settings)
                : Platform.start(folder, port, settings);
    }

    /** Tells how to reach the platform, and serves until the process is told to stop. */
    static void serve(Platform platform) throws InterruptedException {
        System.out.println(
                "Firedamp is ready at " + platform.address() + " (open it for the dashboard). Ctrl-C stops it.");
        System.out.println(platform.adminKeyFile()
                .map(file -> "Admin key: " + platform.adminKey() + " (kept in " + file + ")")
                .orElse("Admin key: the one in FIREDAMP_ADMIN_KEY"));
        new CountDownLatch(1).await();
    }
}
