package org.firedamp.launcher.platform;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.firedamp.flux.FluxApplication;
import org.firedamp.gateway.GatewayApplication;
import org.firedamp.ingest.IngestApplication;
import org.firedamp.inventory.InventoryApplication;
import org.firedamp.service.ServiceApplication;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.PropertySource;

/** The four services, started side by side. One that asks for another's address waits until that one is up. */
final class Services implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";

    /** Each calls only those after it. */
    private static final List<ServiceSchema> CALLERS_FIRST =
            List.of(ServiceSchema.GATEWAY, ServiceSchema.FLUX, ServiceSchema.INGEST, ServiceSchema.INVENTORY);

    private final Map<ServiceSchema, CompletableFuture<ConfigurableApplicationContext>> running =
            new EnumMap<>(ServiceSchema.class);

    /** Returns at once. Settings have the form {@code server.port=0}. */
    Services(Function<ServiceSchema, List<String>> settings) {
        CALLERS_FIRST.forEach(service -> running.put(service, new CompletableFuture<>()));
        // Logging is one for the process, and only one service at a time may set it up.
        CompletableFuture<?> turn = CompletableFuture.completedFuture(true);
        for (int i = CALLERS_FIRST.size() - 1; i >= 0; i--) {
            ServiceSchema service = CALLERS_FIRST.get(i);
            CompletableFuture<?> ownTurn = turn;
            CompletableFuture<Boolean> nextTurn = new CompletableFuture<>();
            String[] args = settings.apply(service).stream()
                    .map(setting -> "--" + setting)
                    .toArray(String[]::new);
            Runnable start = () -> {
                ownTurn.join();
                start(service, args, () -> nextTurn.complete(true));
            };
            new Thread(start, service.id()).start();
            turn = nextTurn;
        }
    }

    private void start(ServiceSchema service, String[] args, Runnable endTurn) {
        try {
            started(service)
                    .complete(ServiceApplication.builder(service, applicationOf(service))
                            .initializers(context -> {
                                context.getEnvironment().getPropertySources().addFirst(addressesFor(service));
                                endTurn.run();
                            })
                            .run(args));
        } catch (RuntimeException | Error failure) {
            started(service).completeExceptionally(failure);
        } finally {
            endTurn.run();
        }
    }

    private static Class<?> applicationOf(ServiceSchema service) {
        return switch (service) {
            case GATEWAY -> GatewayApplication.class;
            case INGEST -> IngestApplication.class;
            case FLUX -> FluxApplication.class;
            case INVENTORY -> InventoryApplication.class;
        };
    }

    private PropertySource<?> addressesFor(ServiceSchema caller) {
        List<ServiceSchema> called = CALLERS_FIRST.subList(CALLERS_FIRST.indexOf(caller) + 1, CALLERS_FIRST.size());
        return new PropertySource<>("addresses") {
            @Override
            public @Nullable Object getProperty(String property) {
                return called.stream()
                        .filter(peer -> property.endsWith("-url") && property.equals("firedamp." + peer.id() + "-url"))
                        .map(Services.this::addressOf)
                        .findAny()
                        .orElse(null);
            }
        };
    }

    /** Waits for all four, and gives the gateway's address. Of several failures it throws the one nearest the cause. */
    String awaitGateway(Path log) {
        for (int i = CALLERS_FIRST.size() - 1; i >= 0; i--) {
            try {
                started(CALLERS_FIRST.get(i)).join();
            } catch (CompletionException e) {
                Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
                if (cause instanceof SetupException explained) {
                    throw explained;
                }
                String reason =
                        String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
                throw new SetupException(
                        "the " + CALLERS_FIRST.get(i).id() + " service did not start (see " + log + "): " + reason, e);
            }
        }
        return addressOf(ServiceSchema.GATEWAY);
    }

    private String addressOf(ServiceSchema service) {
        return "http://" + LOOPBACK + ":"
                + ServiceApplication.port(started(service).join());
    }

    private CompletableFuture<ConfigurableApplicationContext> started(ServiceSchema service) {
        return Objects.requireNonNull(running.get(service));
    }

    @Override
    public void close() {
        for (ServiceSchema service : CALLERS_FIRST) {
            CompletableFuture<ConfigurableApplicationContext> context = started(service);
            if (context.handle((up, failure) -> failure == null).join()) {
                context.join().close();
            }
        }
    }
}
