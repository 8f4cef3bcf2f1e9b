package org.firedamp.gateway.openapi;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Gives each operation the problems that its form implies, and those for which the glossary names it. */
final class ProblemAnswers {
    private static final String JSON = "application/json";
    private static final Set<String> NAMING_A_SITE = Set.of("source", "facility", "region");

    /**
     * @param example a problem's detail
     * @param also the ids of further operations that can give it
     */
    record Kind(
            String description, String example, @Nullable List<String> also) {}

    private ProblemAnswers() {}

    static void addTo(OpenAPI document, Glossary glossary) {
        glossary.problems().forEach((code, kind) -> {
            HttpStatus status = HttpStatus.valueOf(code);
            String name = status.getReasonPhrase().replace(" ", "");
            document.getComponents().addResponses(name, answer(status, kind));
            document.getPaths()
                    .values()
                    .forEach(path -> path.readOperationsMap().forEach((method, operation) -> {
                        if (isImplied(status, method, operation)
                                || (kind.also() != null && kind.also().contains(operation.getOperationId()))) {
                            operation.getResponses().addApiResponse(code.toString(), new ApiResponse().$ref(name));
                        }
                    }));
        });
    }

    private static boolean isImplied(HttpStatus status, PathItem.HttpMethod method, Operation operation) {
        RequestBody body = operation.getRequestBody();
        return switch (status) {
            case FORBIDDEN -> method != PathItem.HttpMethod.GET;
            case NOT_FOUND ->
                Stream.ofNullable(operation.getParameters())
                        .flatMap(List::stream)
                        .anyMatch(parameter ->
                                parameter.getIn().equals("path") || NAMING_A_SITE.contains(parameter.getName()));
            case NOT_ACCEPTABLE ->
                operation.getResponses().values().stream()
                        .anyMatch(answer -> answer.getContent() != null
                                && answer.getContent().containsKey(JSON));
            case CONFLICT -> false;
            case CONTENT_TOO_LARGE, UNPROCESSABLE_CONTENT -> body != null;
            case UNSUPPORTED_MEDIA_TYPE -> body != null && body.getContent().containsKey(JSON);
            default -> true;
        };
    }

    private static ApiResponse answer(HttpStatus status, Kind kind) {
        ApiResponse answer = new ApiResponse()
                .description(kind.description())
                .content(new Content()
                        .addMediaType(
                                "application/problem+json",
                                new MediaType()
                                        .schema(new JsonSchema().$ref("Problem"))
                                        .example(Json31.mapper()
                                                .valueToTree(Problem.of(status, kind.example())
                                                        .body(null)))));
        if (status == HttpStatus.TOO_MANY_REQUESTS || status == HttpStatus.SERVICE_UNAVAILABLE) {
            answer.addHeaderObject(
                    HttpHeaders.RETRY_AFTER,
                    new Header().description("The seconds to wait.").schema(new IntegerSchema()));
        }
        return answer;
    }
}
