package org.firedamp.service.openapi;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.paging.Tabular;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.method.HandlerMethod;

/** The successes that a controller method's signature implies, unless it declares its own. */
@Component
class SuccessAnswers implements OperationCustomizer {

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        ApiResponses answers = operation.getResponses();
        ApiResponse ok = answers.get("200");
        if (ok == null || answers.size() > 1) {
            return operation;
        }
        Class<?> returned = route.getMethod().getReturnType();
        if (returned == ResponseEntity.class && !route.hasMethodAnnotation(GetMapping.class)) {
            // A write that chooses its status tells a new thing from a known one.
            answers.addApiResponse(
                    "201", new ApiResponse().description("It is new.").content(ok.getContent()));
            ok.description("It was there before.");
        } else if (returned == void.class) {
            ok.description("The file, byte for byte.")
                    .content(new Content()
                            .addMediaType("application/octet-stream", new MediaType().schema(new BinarySchema())));
        } else if (Tabular.class.isAssignableFrom(returned)) {
            // Where CSV has a method of its own, the library files the JSON under that type.
            MediaType json = ok.getContent().values().iterator().next();
            ok.getContent()
                    .addMediaType("application/json", json)
                    .addMediaType(
                            "text/csv",
                            new MediaType()
                                    .schema(
                                            new StringSchema()
                                                    .description(
                                                            "A header, and a line for each row. Nested fields become columns such as `topDown.rateKgPerHour`.")));
            if (List.of(route.getMethod().getParameterTypes()).contains(Paging.class)) {
                ok.addHeaderObject(
                        HttpHeaders.LINK,
                        new Header()
                                .description("For CSV: the next page, as `<path>; rel=\"next\"`. Absent on the last.")
                                .schema(new StringSchema()));
            }
        }
        return operation;
    }
}
