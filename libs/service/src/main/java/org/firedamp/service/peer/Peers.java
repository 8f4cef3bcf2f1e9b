package org.firedamp.service.peer;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Optional;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.ServiceTokens;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.problem.ProblemBody;
import org.firedamp.service.trace.RequestId;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Calls another service for a caller. Its refusal is thrown as the same {@link Problem}; a service that is down or
 * fails is a 503.
 */
@Component
public final class Peers {
    public static final Duration CONNECT_LIMIT = Duration.ofSeconds(3);
    private static final Duration ANSWER_LIMIT = Duration.ofMinutes(5);

    /** Reads an answer as it streams in. */
    public interface BodyReader<T> {
        T read(InputStream body) throws IOException;
    }

    private final Environment settings;
    private final ServiceTokens tokens;
    private final JsonMapper json;
    private final RestClient http;

    Peers(Environment settings, ServiceTokens tokens, JsonMapper json) {
        this.settings = settings;
        this.tokens = tokens;
        // A peer of a later version may say more than we know.
        this.json = json.rebuild()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build();
        JdkClientHttpRequestFactory requests = new JdkClientHttpRequestFactory(directClient());
        requests.setReadTimeout(ANSWER_LIMIT);
        http = RestClient.builder().requestFactory(requests).build();
    }

    /** A client that goes through no proxy and follows no redirect, so a token reaches its receiver alone. */
    public static HttpClient directClient() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .connectTimeout(CONNECT_LIMIT)
                .build();
    }

    /** From FIREDAMP_INGEST_URL, FIREDAMP_FLUX_URL or FIREDAMP_INVENTORY_URL. */
    public String addressOf(ServiceSchema service) {
        return settings.getRequiredProperty("firedamp." + service.id() + "-url");
    }

    /** The path is a template, such as {@code /internal/v1/sources/{id}}; its values are encoded. */
    public <T> T get(ServiceSchema service, Caller caller, Class<T> answer, String path, Object... values) {
        return stream(service, caller, body -> json.readValue(body.readAllBytes(), answer), path, values);
    }

    /** As {@link #get}, with nothing for a 404. */
    public <T> Optional<T> find(ServiceSchema service, Caller caller, Class<T> answer, String path, Object... values) {
        try {
            return Optional.of(get(service, caller, answer, path, values));
        } catch (Problem problem) {
            if (problem.status() == HttpStatus.NOT_FOUND) {
                return Optional.empty();
            }
            throw problem;
        }
    }

    public <T> T stream(ServiceSchema service, Caller caller, BodyReader<T> reader, String path, Object... values) {
        return exchange(service, caller, http.get().uri(addressOf(service) + path, values), reader);
    }

    /** Sends a JSON body with {@code PUT}, and gives the answer. */
    public JsonNode put(ServiceSchema service, Caller caller, JsonNode body, String path, Object... values) {
        RestClient.RequestBodySpec request = http.put()
                .uri(addressOf(service) + path, values)
                .contentType(MediaType.APPLICATION_JSON)
                .body(json.writeValueAsBytes(body));
        return exchange(service, caller, request, answer -> json.readTree(answer.readAllBytes()));
    }

    void deliver(ServiceSchema service, String path, byte[] message) {
        RestClient.RequestBodySpec request = http.post()
                .uri(addressOf(service) + path)
                .contentType(MediaType.APPLICATION_JSON)
                .body(message);
        exchange(service, Caller.PLATFORM, request, InputStream::readAllBytes);
    }

    private <T> T exchange(
            ServiceSchema service, Caller caller, RestClient.RequestHeadersSpec<?> request, BodyReader<T> reader) {
        String name = "The " + service.id() + " service";
        request.header(HttpHeaders.AUTHORIZATION, "Bearer " + tokens.sign(caller, service));
        Optional.ofNullable(RequestId.current()).ifPresent(id -> request.header(RequestId.HEADER, id));
        try {
            return request.exchangeForRequiredValue((sent, response) -> {
                HttpStatusCode status = response.getStatusCode();
                if (status.is2xxSuccessful()) {
                    return reader.read(response.getBody());
                }
                // A 401 between services is a fault of the installation, and none of the caller's.
                if (status.is4xxClientError() && status.value() != HttpStatus.UNAUTHORIZED.value()) {
                    throw Problem.of(json.readValue(response.getBody().readAllBytes(), ProblemBody.class));
                }
                throw new IOException("HTTP " + status.value());
            });
        } catch (ResourceAccessException e) {
            throw Problem.unavailable(name).causedBy(e);
        }
    }
}
