package org.firedamp.gateway.forwarding;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.peer.Peers;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** The gateway is up only when every service behind it is. */
@Component("services")
class ServicesHealth implements HealthIndicator {
    private static final Duration PATIENCE = Duration.ofSeconds(7);

    private final Peers peers;
    private final HttpClient http = Peers.directClient();

    ServicesHealth(Peers peers) {
        this.peers = peers;
    }

    @Override
    public Health health() {
        List<CompletableFuture<Boolean>> answers = EnumSet.complementOf(EnumSet.of(ServiceSchema.GATEWAY)).stream()
                .map(this::isUp)
                .toList();
        return (answers.stream().allMatch(CompletableFuture::join) ? Health.up() : Health.down()).build();
    }

    private CompletableFuture<Boolean> isUp(ServiceSchema service) {
        HttpRequest probe = HttpRequest.newBuilder(URI.create(peers.addressOf(service) + "/actuator/health"))
                .timeout(PATIENCE)
                .build();
        return http.sendAsync(probe, HttpResponse.BodyHandlers.discarding())
                .handle((answer, failure) -> answer != null && answer.statusCode() == HttpStatus.OK.value());
    }
}
