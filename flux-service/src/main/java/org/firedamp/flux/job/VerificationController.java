package org.firedamp.flux.job;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping(JobController.PATH + "/{id}/verification")
@Tag(name = "Jobs")
class VerificationController {
    private final Jobs jobs;
    private final JobQueue queue;
    private final JsonMapper json;

    VerificationController(Jobs jobs, JobQueue queue, JsonMapper json) {
        this.jobs = jobs;
        this.queue = queue;
        this.json = json;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Run a job again from its original files",
            description = "While the organisation has a verification of the job under way, this gives that one.")
    Verification verifyJob(Caller caller, @PathVariable UUID id) {
        Job job = jobs.visibleTo(caller, id);
        JobStatus status = job.describe(json).status();
        if (status != JobStatus.SUCCESSFUL) {
            throw Problem.conflict("The job is " + status.id() + ". Only a successful one has numbers to verify.");
        }
        return describe(jobs.findById(queue.submitVerification(caller, job)).orElseThrow());
    }

    @GetMapping
    @Operation(summary = "Show the latest verification of a job that this organisation asked for")
    Verification getJobVerification(Caller caller, @PathVariable UUID id) {
        return jobs.findFirstByVerifiesAndOwnerOrderByPositionDesc(
                        jobs.visibleTo(caller, id).id(), caller.organisation())
                .map(this::describe)
                .orElseThrow(() -> Problem.of(
                        HttpStatus.NOT_FOUND,
                        "This organisation has not had the job verified. POST to this path does so."));
    }

    private Verification describe(Job verification) {
        JobDescription run = verification.describe(json);
        return new Verification(
                verification.verifiedJob(),
                run.status(),
                run.progress(),
                run.stage(),
                run.error(),
                run.submittedAt(),
                run.finishedAt(),
                run.status() == JobStatus.SUCCESSFUL
                        ? json.readValue(jobs.resultOf(run.id()), Verification.Finding.class)
                        : null);
    }
}
