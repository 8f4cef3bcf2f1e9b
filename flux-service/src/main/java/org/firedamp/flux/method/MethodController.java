package org.firedamp.flux.method;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.firedamp.service.paging.Page;
import org.firedamp.service.problem.Problem;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Jobs", description = "Turning datasets into emission rates.")
class MethodController {
    private final List<Methods.MethodDescription> methods;

    MethodController(Methods methods) {
        this.methods = methods.describeAll();
    }

    @GetMapping("/api/v1/methods")
    @Operation(summary = "List the methods, with their inputs and a JSON Schema of their parameters")
    Page<Methods.MethodDescription> listMethods() {
        return new Page<>(methods, null);
    }

    @GetMapping("/api/v1/methods/{id}")
    @Operation(summary = "Describe one method")
    Methods.MethodDescription getMethod(@PathVariable String id) {
        return methods.stream()
                .filter(method -> method.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("method", id));
    }
}
