package org.firedamp.flux.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.Methods;
import org.firedamp.flux.method.Parameters;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks a request against the method, the inventory and the caller's datasets, and fixes its inputs. */
@Component
class Planner {
    private static final int MOST_INPUTS = 1000;
    private static final int MOST_OF_A_KIND = 10_000;

    private record Listed(
            List<JobPlan.InputDataset> items, @Nullable String next) {}

    /** A plan, and every input that it still lacks. */
    record Draft(JobPlan plan, List<Problem> gaps) {}

    private final Methods methods;
    private final SourcePlanner sources;
    private final Peers peers;
    private final CodeVersion version;

    Planner(Methods methods, SourcePlanner sources, Peers peers, CodeVersion version) {
        this.methods = methods;
        this.sources = sources;
        this.peers = peers;
        this.version = version;
    }

    JobPlan plan(Caller caller, JobRequest request) {
        Draft draft = draft(caller, request);
        if (!draft.gaps().isEmpty()) {
            throw draft.gaps().get(0);
        }
        return draft.plan();
    }

    Draft draft(Caller caller, JobRequest request) {
        EstimationMethod method = methods.require(request.method());
        Parameters parameters = methods.parameters(method, request.parameters());
        List<JobPlan.InputDataset> datasets = Stream.concat(
                        ids("datasets", request.datasets()).stream().map(id -> dataset(caller, id)),
                        ofCampaign(caller, request.campaign(), method))
                .distinct()
                .sorted(Comparator.comparing(JobPlan.InputDataset::sha256).thenComparing(JobPlan.InputDataset::id))
                .toList();
        List<Problem> gaps = new ArrayList<>(wrongKinds(method, datasets));
        List<String> named = ids("sources", request.sources());
        SourcePlanner.Sites sites = sources.plan(caller, named, parameters, gaps);
        if (method.needsSources() && named.isEmpty() && sites.prior() == null) {
            gaps.add(Problem.unusable(
                            "'sources' must list the sources to estimate, unless the parameter 'prior' names an inventory of them.")
                    .parameter("sources"));
        }
        JobPlan plan = new JobPlan(
                JobPlan.FORMAT_VERSION,
                method.id(),
                version.get(),
                sites.sources(),
                sites.neighbours(),
                sites.prior(),
                datasets,
                parameters.asUsed());
        return new Draft(plan, gaps);
    }

    private static List<String> ids(String field, @Nullable List<@Nullable String> given) {
        if (given == null) {
            return List.of();
        }
        if (given.size() > MOST_INPUTS) {
            throw Problem.unusable("'" + field + "' lists more than " + MOST_INPUTS + " ids. Split the job.")
                    .parameter(field);
        }
        Set<String> ids = new LinkedHashSet<>();
        for (String id : given) {
            if (!ids.add(Slug.require(field, id))) {
                throw Problem.unusable("'" + field + "' lists '" + id + "' twice. List it once.")
                        .parameter(field);
            }
        }
        return List.copyOf(ids);
    }

    private JobPlan.InputDataset dataset(Caller caller, String id) {
        return peers.find(ServiceSchema.INGEST, caller, JobPlan.InputDataset.class, "/api/v1/datasets/{id}", id)
                .orElseThrow(() -> Problem.notFound("dataset", id).parameter("datasets"));
    }

    /** The campaign's datasets that the caller may read and the method takes. */
    private Stream<JobPlan.InputDataset> ofCampaign(Caller caller, @Nullable String campaign, EstimationMethod method) {
        if (campaign == null) {
            return Stream.empty();
        }
        List<JobPlan.InputDataset> found = new ArrayList<>();
        for (EstimationMethod.Input input : method.inputs()) {
            Listed listed = peers.get(
                    ServiceSchema.INGEST,
                    caller,
                    Listed.class,
                    "/api/v1/datasets?campaign={campaign}&kind={kind}&limit={limit}",
                    campaign,
                    input.kind(),
                    MOST_OF_A_KIND);
            if (listed.next() != null) {
                throw Problem.unusable("The campaign has over " + MOST_OF_A_KIND + " datasets of the kind "
                                + input.kind() + ". Upload them as zips.")
                        .parameter("campaign");
            }
            found.addAll(listed.items());
        }
        if (found.isEmpty()) {
            throw Problem.unusable("The campaign '" + campaign + "' has no dataset that " + method.id()
                            + " takes and this key may see.")
                    .parameter("campaign");
        }
        return found.stream();
    }

    private static List<Problem> wrongKinds(EstimationMethod method, List<JobPlan.InputDataset> datasets) {
        List<String> taken =
                method.inputs().stream().map(EstimationMethod.Input::kind).toList();
        List<String> faults = new ArrayList<>();
        for (JobPlan.InputDataset dataset : datasets) {
            if (!taken.contains(dataset.kind())) {
                faults.add("The dataset " + dataset.id() + " is of the kind " + dataset.kind() + ", and " + method.id()
                        + " takes " + String.join(", ", taken) + ". Leave it out.");
            }
        }
        for (EstimationMethod.Input input : method.inputs()) {
            if (input.required()
                    && datasets.stream().noneMatch(dataset -> dataset.kind().equals(input.kind()))) {
                faults.add(method.id() + " needs a dataset of the kind " + input.kind() + ". " + input.description());
            }
        }
        if (datasets.isEmpty() && faults.isEmpty()) {
            faults.add(method.id() + " needs datasets. It takes " + String.join(", ", taken) + ".");
        }
        return faults.stream()
                .map(fault -> Problem.unusable(fault).parameter("datasets"))
                .toList();
    }
}
