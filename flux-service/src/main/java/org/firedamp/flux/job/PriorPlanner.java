package org.firedamp.flux.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.GridSettings;
import org.firedamp.flux.method.Parameters;
import org.firedamp.flux.method.PriorSettings;
import org.firedamp.flux.method.RegionSettings;
import org.firedamp.science.geodesy.Position;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;

/** Fixes what a job's prior says, and the region that the job stands for. */
@Component
class PriorPlanner {
    private static final double SAME_SHAFT_M = 500;

    /**
     * The prior of one job.
     *
     * @param sources the prior's, and of those only the region's if there is one
     * @param kgPerHour by id, also of those outside the region
     */
    record Planned(JobPlan.Prior prior, List<PriorRates.Rate> sources, Map<String, Double> kgPerHour) {}

    private final Peers peers;

    PriorPlanner(Peers peers) {
        this.peers = peers;
    }

    Optional<Planned> plan(Caller caller, List<String> named, Parameters parameters) {
        UUID id = parameters.find(PriorSettings.class).map(PriorSettings::prior).orElse(null);
        String region = parameters
                .find(RegionSettings.class)
                .map(RegionSettings::region)
                .map(given -> Slug.require("parameters.region", given))
                .orElse(null);
        String sector = parameters
                .find(GridSettings.class)
                .map(GridSettings::priorSector)
                .orElse(null);
        if (id == null) {
            if (region != null || sector != null) {
                throw Problem.unusable("'region' and 'priorSector' choose a part of the prior. Give 'prior' too.")
                        .parameter("parameters.prior");
            }
            return Optional.empty();
        }
        Integer year = parameters.get(PriorSettings.class).priorYear();
        List<PriorRates.Registered> registered = region == null ? List.of() : registered(caller, region);
        PriorRates inside = rates(caller, id, year, region, sector);
        if (inside.grid() != null) {
            requireGridTaken(named, parameters);
        } else if (region != null) {
            requireSameSources(named, inside.sources(), region);
        }
        PriorRates all = region == null || inside.grid() != null ? inside : rates(caller, id, year, null, null);
        JobPlan.Region planned = region == null
                ? null
                : new JobPlan.Region(region, inside.grid() == null ? lacking(registered, inside) : List.of());
        return Optional.of(new Planned(
                new JobPlan.Prior(inside.inventory(), inside.sha256(), inside.year(), inside.grid(), planned),
                inside.sources(),
                all.sources().stream().collect(Collectors.toMap(PriorRates.Rate::id, PriorRates.Rate::kgPerHour))));
    }

    private PriorRates rates(
            Caller caller, UUID id, @Nullable Integer year, @Nullable String region, @Nullable String sector) {
        String query = UriComponentsBuilder.newInstance()
                .queryParamIfPresent("year", Optional.ofNullable(year))
                .queryParamIfPresent("region", Optional.ofNullable(region))
                .queryParamIfPresent("sector", Optional.ofNullable(sector).map(code -> code.replace(' ', '_')))
                .toUriString();
        return peers.find(ServiceSchema.INVENTORY, caller, PriorRates.class, PriorRates.PATH + query, id)
                .orElseThrow(() -> Problem.notFound("inventory", id).parameter("parameters.prior"));
    }

    private List<PriorRates.Registered> registered(Caller caller, String region) {
        return List.of(peers.find(
                        ServiceSchema.INVENTORY,
                        caller,
                        PriorRates.Registered[].class,
                        PriorRates.Registered.PATH,
                        region)
                .orElseThrow(() -> Problem.notFound("region", region).parameter("parameters.region")));
    }

    private static void requireGridTaken(List<String> named, Parameters parameters) {
        if (parameters.find(GridSettings.class).isEmpty()) {
            throw Problem.unusable("The prior is a grid, and this method needs a rate for each source. Give a prior of"
                            + " points. Only wind-assigned-anomaly takes a grid.")
                    .parameter("parameters.prior");
        }
        if (!named.isEmpty()) {
            throw Problem.unusable("With a grid as the prior, the estimate is of the region. Leave 'sources' out.")
                    .parameter("sources");
        }
    }

    private static void requireSameSources(List<String> named, List<PriorRates.Rate> inside, String region) {
        Set<String> ids = inside.stream().map(PriorRates.Rate::id).collect(Collectors.toSet());
        if (!named.isEmpty() && !ids.equals(Set.copyOf(named))) {
            throw Problem.unusable("A total stands for the region '" + region + "' only if its sources are the "
                            + ids.size() + " that the prior has there. Leave out 'sources' or 'region'.")
                    .parameter("sources");
        }
    }

    /** Those in use in the prior's year that are neither in it nor, under another id, at one of its shafts. */
    private static List<String> lacking(List<PriorRates.Registered> registered, PriorRates prior) {
        return registered.stream()
                .filter(source -> source.firstYear() <= prior.year() && prior.year() <= source.lastYear())
                .filter(source -> prior.sources().stream().noneMatch(rate -> isSame(source, rate)))
                .map(PriorRates.Registered::id)
                .toList();
    }

    private static boolean isSame(PriorRates.Registered source, PriorRates.Rate rate) {
        Double lat = source.lat();
        Double lon = source.lon();
        return source.id().equals(rate.id())
                || (lat != null
                        && lon != null
                        && new Position(lat, lon).distanceM(new Position(rate.lat(), rate.lon())) < SAME_SHAFT_M);
    }
}
