package org.firedamp.flux.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.Methods;
import org.firedamp.flux.method.Parameters;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks a request against the method, the inventory and the caller's datasets, and fixes its inputs. */
@Component
class Planner {
    /** Sources further off than this add to the background, and no longer make a plume of their own. */
    private static final int NEIGHBOURHOOD_M = 50_000;

    private static final int MOST_INPUTS = 1000;

    /** A plan, and every input that it still lacks. */
    record Draft(JobPlan plan, List<Problem> gaps) {}

    private final Methods methods;
    private final Peers peers;
    private final CodeVersion version;

    Planner(Methods methods, Peers peers, CodeVersion version) {
        this.methods = methods;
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
        List<JobPlan.InputDataset> datasets = ids("datasets", request.datasets()).stream()
                .map(id -> dataset(caller, id))
                .distinct()
                .sorted(Comparator.comparing(JobPlan.InputDataset::sha256).thenComparing(JobPlan.InputDataset::id))
                .toList();
        List<Problem> gaps = new ArrayList<>(wrongKinds(method, datasets));
        List<String> sourceIds = ids("sources", request.sources());
        if (sourceIds.isEmpty() && method.needsSources()) {
            gaps.add(Problem.unusable("'sources' must list the sources to estimate.")
                    .parameter("sources"));
        }
        List<JobPlan.PlacedSource> sources = sourceIds.stream()
                .flatMap(id -> placed(caller, id, gaps).stream())
                .toList();
        JobPlan plan = new JobPlan(
                JobPlan.FORMAT_VERSION,
                method.id(),
                version.get(),
                sources,
                neighbours(caller, sources),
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

    private Optional<JobPlan.PlacedSource> placed(Caller caller, String id, List<Problem> gaps) {
        SourceSite site = peers.find(ServiceSchema.INVENTORY, caller, SourceSite.class, SourceSite.PATH, id)
                .orElse(null);
        if (site != null && site.lat() != null && site.lon() != null) {
            return Optional.of(new JobPlan.PlacedSource(id, site.lat(), site.lon()));
        }
        String fault = site == null ? "There is no source '" + id + "'." : "The source '" + id + "' has no position.";
        gaps.add(Problem.unusable(fault + " An admin gives its lat and lon with PUT /sources/" + id + ".")
                .parameter("sources"));
        return Optional.empty();
    }

    private List<JobPlan.PlacedSource> neighbours(Caller caller, List<JobPlan.PlacedSource> sources) {
        SortedMap<String, JobPlan.PlacedSource> nearby = new TreeMap<>();
        for (JobPlan.PlacedSource source : sources) {
            JobPlan.PlacedSource[] around = peers.get(
                    ServiceSchema.INVENTORY,
                    caller,
                    JobPlan.PlacedSource[].class,
                    SourceSite.NEIGHBOURS_PATH + "?radiusM={radius}",
                    source.id(),
                    NEIGHBOURHOOD_M);
            Stream.of(around).forEach(neighbour -> nearby.put(neighbour.id(), neighbour));
        }
        sources.forEach(source -> nearby.remove(source.id()));
        return List.copyOf(nearby.values());
    }
}
