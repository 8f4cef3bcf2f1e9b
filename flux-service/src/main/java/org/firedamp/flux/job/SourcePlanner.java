package org.firedamp.flux.job;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.Parameters;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Fixes a job's sources, their neighbours and what the prior says of each. */
@Component
class SourcePlanner {
    /** Sources further off than this add to the background, and no longer make a plume of their own. */
    private static final int NEIGHBOURHOOD_M = 50_000;

    private static final int MOST_SOURCES = 1000;

    record Sites(
            List<JobPlan.PlacedSource> sources, List<JobPlan.PlacedSource> neighbours, JobPlan.@Nullable Prior prior) {}

    private final Peers peers;
    private final PriorPlanner priors;

    SourcePlanner(Peers peers, PriorPlanner priors) {
        this.priors = priors;
        this.peers = peers;
    }

    /** Adds to the gaps each source that cannot be placed. */
    Sites plan(Caller caller, List<String> named, Parameters parameters, List<Problem> gaps) {
        PriorPlanner.Planned prior = priors.plan(caller, named, parameters).orElse(null);
        List<PriorRates.Rate> rates = prior == null ? List.of() : prior.sources();
        Map<String, Double> kgPerHour = prior == null ? Map.of() : prior.kgPerHour();
        List<SourceSite> sites = named.isEmpty()
                ? rates.stream()
                        .map(rate -> new SourceSite(rate.id(), rate.lat(), rate.lon(), null))
                        .toList()
                : named.stream()
                        .flatMap(id -> placed(caller, id, gaps).stream())
                        .toList();
        if (sites.size() > MOST_SOURCES) {
            throw Problem.unusable("The job would have " + sites.size() + " sources, and may have " + MOST_SOURCES
                            + ". List those of one basin in 'sources'.")
                    .parameter("sources");
        }
        return new Sites(
                withRates(sites, kgPerHour),
                withRates(neighbours(caller, sites), kgPerHour),
                prior == null ? null : prior.prior());
    }

    private Optional<SourceSite> placed(Caller caller, String id, List<Problem> gaps) {
        Optional<SourceSite> site = peers.find(ServiceSchema.INVENTORY, caller, SourceSite.class, SourceSite.PATH, id);
        if (site.isPresent() && site.get().lat() != null) {
            return site;
        }
        String fault = site.isEmpty() ? "There is no source '" + id + "'." : "The source '" + id + "' has no position.";
        gaps.add(Problem.unusable(fault + " An admin gives its lat and lon with PUT /sources/" + id + ".")
                .parameter("sources"));
        return Optional.empty();
    }

    private Collection<SourceSite> neighbours(Caller caller, List<SourceSite> sources) {
        SortedMap<String, SourceSite> nearby = new TreeMap<>();
        for (SourceSite source : sources) {
            SourceSite[] around = peers.get(
                    ServiceSchema.INVENTORY,
                    caller,
                    SourceSite[].class,
                    SourceSite.NEIGHBOURS_PATH + "?radiusM={radius}",
                    source.id(),
                    NEIGHBOURHOOD_M);
            Stream.of(around).forEach(neighbour -> nearby.put(neighbour.id(), neighbour));
        }
        sources.forEach(source -> nearby.remove(source.id()));
        return nearby.values();
    }

    private static List<JobPlan.PlacedSource> withRates(
            Collection<SourceSite> sites, Map<String, Double> priorKgPerHour) {
        return sites.stream()
                .map(site -> new JobPlan.PlacedSource(
                        site.id(),
                        Objects.requireNonNull(site.lat()),
                        Objects.requireNonNull(site.lon()),
                        priorKgPerHour.get(site.id())))
                .toList();
    }
}
