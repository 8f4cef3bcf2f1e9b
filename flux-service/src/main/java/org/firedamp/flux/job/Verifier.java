package org.firedamp.flux.job;

import java.util.List;
import org.firedamp.flux.job.Verification.Finding;
import org.firedamp.flux.job.Verification.Verdict;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.service.peer.Peers;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs a job's plan again on its original files, and sets the numbers against the stored ones. */
@Component
class Verifier {
    private final Jobs jobs;
    private final Estimator estimator;
    private final Peers peers;
    private final CodeVersion version;
    private final JsonMapper json;

    Verifier(Jobs jobs, Estimator estimator, Peers peers, CodeVersion version, JsonMapper json) {
        this.jobs = jobs;
        this.estimator = estimator;
        this.peers = peers;
        this.version = version;
        this.json = json;
    }

    Finding verify(Job verification, Run run) {
        JsonNode stored = json.readTree(jobs.resultOf(verification.verifiedJob()));
        String then = stored.at("/provenance/version").asString();
        try (RereadOriginals reread = new RereadOriginals(peers, verification.submitter())) {
            try {
                for (JobPlan.InputDataset dataset : verification.plan(json).datasets()) {
                    run.report(0, "reading the original of " + dataset.id());
                    reread.add(dataset);
                }
                if (!reread.originals().stream().allMatch(Verification.Original::matches)) {
                    return withoutNumbers(
                            Verdict.ORIGINAL_DAMAGED,
                            "An original no longer has the hash that the job recorded, so nothing was computed. Restore it from a backup.",
                            then,
                            reread);
                }
                // Through text, as the stored one went.
                JsonNode again = json.readTree(json.writeValueAsString(
                        estimator.compute(verification, reread, run).result()));
                return compared(new Differences(stored, again, then.equals(version.get())), then, reread);
            } catch (MethodFailure | UnusableContentException refusal) {
                return withoutNumbers(
                        Verdict.DIFFERENT,
                        "The second run gave no number: " + refusal.getMessage() + " " + likelyCause(then),
                        then,
                        reread);
            }
        }
    }

    private Finding compared(Differences differences, String then, RereadOriginals reread) {
        boolean same = differences.different() == 0;
        String summary = same
                ? "The originals have their recorded hashes and give the stored numbers" + caveat(then)
                : "The originals have their recorded hashes, but " + differences.different() + " of "
                        + differences.compared() + " values differ. " + likelyCause(then);
        return new Finding(
                same ? Verdict.CONFIRMED : Verdict.DIFFERENT,
                summary,
                then,
                version.get(),
                reread.originals(),
                differences.compared(),
                differences.different(),
                differences.listed());
    }

    private Finding withoutNumbers(Verdict verdict, String summary, String then, RereadOriginals reread) {
        return new Finding(verdict, summary, then, version.get(), reread.originals(), 0, 0, List.of());
    }

    private String caveat(String then) {
        return then.equals(version.get())
                ? ", with the same code."
                : ", though the code has changed from " + then + " to " + version.get() + ". Only the "
                        + "estimates were compared, or the diagnostics of a method that gives none.";
    }

    private String likelyCause(String then) {
        return then.equals(version.get())
                ? "The method's code is the same, so the stored result or rows were changed, or the files are now read"
                        + " otherwise. Do not rely on the result until that is explained."
                : "The code has changed from " + then + " to " + version.get() + ", so this neither confirms nor"
                        + " refutes the result. To settle it, verify with that version on a backup made by it.";
    }
}
