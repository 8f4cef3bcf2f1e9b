package org.firedamp.flux.job;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping(JobController.PATH)
@Tag(name = "Jobs", description = "Turning datasets into emission rates.")
class JobController {
    static final String PATH = "/api/v1/jobs";

    private final Planner planner;
    private final Checker checker;
    private final JobQueue queue;
    private final Jobs jobs;
    private final JobTransitions transitions;
    private final JsonMapper json;

    JobController(
            Planner planner, Checker checker, JobQueue queue, Jobs jobs, JobTransitions transitions, JsonMapper json) {
        this.planner = planner;
        this.checker = checker;
        this.queue = queue;
        this.jobs = jobs;
        this.transitions = transitions;
        this.json = json;
    }

    @PostMapping
    @ApiResponse(
            responseCode = "202",
            description = "The job.",
            content = @Content(schema = @Schema(implementation = JobDescription.class)))
    @ApiResponse(
            responseCode = "200",
            description = "For a dry run, the check.",
            content = @Content(schema = @Schema(implementation = JobCheck.class)))
    @Operation(summary = "Run a method", description = "The same request, inputs and version give the same job.")
    ResponseEntity<Record> submitJob(
            Caller caller,
            @Parameter(
                            description =
                                    "Tells what the method finds, which criteria fail and what is missing, and stores nothing.")
                    @RequestParam(defaultValue = "false")
                    boolean dryRun,
            @RequestBody JobRequest request)
            throws InterruptedException {
        caller.require("run jobs", Role.PARTNER, Role.REGULATOR);
        if (dryRun) {
            return ResponseEntity.ok(checker.check(caller, planner.draft(caller, request)));
        }
        UUID id = queue.submit(caller, planner.plan(caller, request));
        return ResponseEntity.accepted().location(URI.create(PATH + "/" + id)).body(getJob(caller, id));
    }

    @GetMapping
    @Operation(summary = "List jobs, newest first")
    Page<JobDescription> listJobs(
            Caller caller,
            @Parameter(description = "accepted, running, successful, failed or dismissed")
                    @RequestParam(required = false)
                    @Nullable
                    String status,
            Paging paging) {
        List<JobStatus> statuses = Stream.of(JobStatus.values())
                .filter(known -> status == null || known.id().equals(status))
                .toList();
        if (statuses.isEmpty()) {
            throw Problem.badParameter(
                    "status", "'status' must be accepted, running, successful, failed or dismissed.");
        }
        if (!caller.mayRead(caller.organisation())) {
            return new Page<>(List.of(), null);
        }
        List<Job> found = jobs.newestFirst(
                paging.after(Long::valueOf).orElse(Long.MAX_VALUE),
                statuses,
                caller.readsEverything(),
                caller.organisation(),
                Limit.of(paging.fetchSize()));
        return paging.page(found, Job::position).map(job -> job.describe(json));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Show a job's status, progress and error")
    JobDescription getJob(Caller caller, @PathVariable UUID id) {
        return jobs.visibleTo(caller, id).describe(json);
    }

    @GetMapping("/{id}/result")
    @Operation(
            summary = "Give a job's estimates, diagnostics and provenance",
            description = "A failed job answers with its error.")
    JobResult getJobResult(Caller caller, @PathVariable UUID id) {
        JobDescription job = getJob(caller, id);
        if (job.error() != null) {
            throw Problem.of(job.error());
        }
        return switch (job.status()) {
            case SUCCESSFUL -> json.readValue(jobs.resultOf(id), JobResult.class);
            case DISMISSED -> throw Problem.conflict("The job was cancelled and has no result. Submit it again.");
            default -> throw Problem.conflict("The job is " + job.status().id() + ". Ask again once it is successful.");
        };
    }

    @GetMapping("/{id}/table")
    @Operation(
            summary = "Give the table that a job made, such as a column track",
            description = "As CSV it can be uploaded as a dataset.")
    Page<Object> getJobTable(Caller caller, @PathVariable UUID id) {
        JobResult result = getJobResult(caller, id);
        JsonNode table = result.diagnostics().path("table");
        if (!table.isArray()) {
            throw Problem.of(
                    HttpStatus.NOT_FOUND,
                    "This run of " + result.provenance().method() + " made no table. See its result.");
        }
        return new Page<>(List.copyOf(table.values()), null);
    }

    @DeleteMapping("/{id}")
    @Operation(summary = "Cancel a job that has not finished")
    JobDescription cancelJob(Caller caller, @PathVariable UUID id) {
        if (!getJob(caller, id).owner().equals(caller.organisation())) {
            caller.require("cancel another organisation's job");
        }
        transitions.dismiss(id);
        JobDescription job = getJob(caller, id);
        if (job.status() != JobStatus.DISMISSED) {
            throw Problem.conflict("The job has finished (" + job.status().id()
                    + "), and what it found is kept. A new run supersedes it.");
        }
        return job;
    }
}
