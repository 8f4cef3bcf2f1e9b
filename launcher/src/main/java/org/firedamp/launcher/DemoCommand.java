package org.firedamp.launcher;

import java.util.concurrent.Callable;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.demo.Demo;
import org.firedamp.launcher.platform.Platform;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Serve, load the example campaigns and print their comparison.")
final class DemoCommand implements Callable<Integer> {

    @Mixin
    PlatformOptions options = new PlatformOptions();

    @Option(names = "--exit", description = "Stop once the comparison is printed.")
    boolean exit;

    @Override
    public Integer call() throws InterruptedException {
        Platform platform = options.start("demo");
        Demo.run(new Gateway(platform.address(), platform.adminKey()), System.out);
        if (!exit) {
            PlatformOptions.serve(platform);
        }
        return 0;
    }
}
