package org.firedamp.flux.job;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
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

    private final Methods methods;
    private final Peers peers;
    private final CodeVersion version;

    Planner(Methods methods, Peers peers, CodeVersion version) {
        this.methods = methods;
        this.peers = peers;
        this.version = version;
    }

    JobPlan plan(Caller caller, JobRequest request) {
        EstimationMethod method = methods.require(request.method());
        Parameters parameters = methods.parameters(method, request.parameters());
        List<JobPlan.InputDataset> datasets = ids("datasets", request.datasets()).stream()
                .map(id -> dataset(caller, id))
                .distinct()
                .sorted(Comparator.comparing(JobPlan.InputDataset::sha256).thenComparing(JobPlan.InputDataset::id))
                .toList();
        requireKinds(method, datasets);
        List<JobPlan.PlacedSource> sources = ids("sources", request.sources()).stream()
                .map(id -> source(caller, id))
                .toList();
        return new JobPlan(
                JobPlan.FORMAT_VERSION,
                method.id(),
                version.get(),
                sources,
                neighbours(caller, sources),
                datasets,
                parameters.asUsed());
    }

    private static List<String> ids(String field, @Nullable List<@Nullable String> given) {
        if (given == null || given.isEmpty() || given.size() > MOST_INPUTS) {
            throw Problem.unusable("'" + field + "' must list from 1 to " + MOST_INPUTS + " ids.")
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

    private static void requireKinds(EstimationMethod method, List<JobPlan.InputDataset> datasets) {
        List<String> taken =
                method.inputs().stream().map(EstimationMethod.Input::kind).toList();
        for (JobPlan.InputDataset dataset : datasets) {
            if (!taken.contains(dataset.kind())) {
                throw Problem.unusable("The dataset " + dataset.id() + " is of the kind " + dataset.kind() + ", and "
                                + method.id() + " takes " + String.join(", ", taken) + ". Leave it out.")
                        .parameter("datasets");
            }
        }
        for (EstimationMethod.Input input : method.inputs()) {
            if (input.required()
                    && datasets.stream().noneMatch(dataset -> dataset.kind().equals(input.kind()))) {
                throw Problem.unusable(method.id() + " needs a dataset of the kind " + input.kind() + ". "
                                + input.description())
                        .parameter("datasets");
            }
        }
    }

    private JobPlan.PlacedSource source(Caller caller, String id) {
        SourceSite site = peers.find(ServiceSchema.INVENTORY, caller, SourceSite.class, SourceSite.PATH, id)
                .orElseThrow(() -> Problem.unusable(
                                "There is no source '" + id + "'. An admin registers it with PUT /sources/" + id + ".")
                        .parameter("sources"));
        if (site.lat() == null || site.lon() == null) {
            throw Problem.unusable("The source '" + id
                            + "' has no position. An admin gives its lat and lon with PUT /sources/" + id + ".")
                    .parameter("sources");
        }
        return new JobPlan.PlacedSource(id, site.lat(), site.lon());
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
