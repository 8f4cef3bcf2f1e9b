package org.firedamp.launcher;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "serve", description = "Run the gateway and the three services in one process.")
final class ServeCommand implements Callable<Integer> {

    @Mixin
    PlatformOptions options = new PlatformOptions();

    @Override
    public Integer call() throws InterruptedException {
        PlatformOptions.serve(options.start("data"));
        return 0;
    }
}
