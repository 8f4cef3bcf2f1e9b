package org.firedamp.flux.satellite;

import java.util.List;
import java.util.Locale;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.GridSettings;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.flux.method.RegionSettings;
import org.firedamp.formats.grid.Sectors;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.satellite.AnomalyDiagnostics;
import org.firedamp.science.satellite.AnomalyResult;
import org.firedamp.science.satellite.AnomalySettings;
import org.firedamp.science.satellite.GriddedPrior;
import org.firedamp.science.satellite.WindAssignedAnomaly;
import org.firedamp.service.peer.PriorRates;
import org.springframework.stereotype.Component;

@Component
class AnomalyMethod implements EstimationMethod {

    @Override
    public String id() {
        return "wind-assigned-anomaly";
    }

    @Override
    public String description() {
        return "A basin's total from years of satellite columns under opposite winds (Tu et al. 2022). It scales a"
                + " prior of points or a grid, and says nothing of single sources.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                new Input(
                        DatasetArchive.SATELLITE,
                        true,
                        "Columns of one product, from a satellite or a model, in any number of datasets."),
                new Input(
                        DatasetArchive.WIND,
                        true,
                        "ERA5 on single or pressure levels, or a series, for the days of the soundings."));
    }

    @Override
    public List<Record> defaults() {
        return List.of(AnomalySettings.DEFAULTS, RegionSettings.NONE, GridSettings.NONE);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        return run(data, parameters.get(AnomalySettings.class), progress);
    }

    static Outcome run(MethodData data, AnomalySettings settings, Progress progress) {
        DatasetArchive archive = new DatasetArchive(data, settings);
        PriorRates.Grid grid = data.priorGrid();
        AnomalyResult result = grid == null
                ? WindAssignedAnomaly.estimate(
                        data.sources(), data.neighbours(), data.priorKgPerHour(), archive, settings, progress)
                : WindAssignedAnomaly.estimate(
                        new GriddedPrior(patches(grid.scaled()), patches(grid.others())), archive, settings, progress);
        return new Outcome(
                List.of(result.total().withFlags(grid == null ? List.of() : flags(grid))),
                found(result.diagnostics(), settings),
                List.of(result.diagnostics()),
                archive.ofKind(DatasetArchive.SATELLITE).stream()
                        .map(MethodData.Dataset::id)
                        .toList());
    }

    private static List<GriddedPrior.Patch> patches(List<PriorRates.Cell> cells) {
        return cells.stream()
                .map(cell ->
                        new GriddedPrior.Patch(cell.west(), cell.south(), cell.east(), cell.north(), cell.kgPerHour()))
                .toList();
    }

    private static List<Flag> flags(PriorRates.Grid grid) {
        Criteria criteria = new Criteria();
        if (!grid.scalesAllSectors()) {
            criteria.add(Flag.of(
                    grid.sectors().size() == 1 && Sectors.coal(grid.sectors()).isPresent() ? "coal-only" : "one-sector",
                    "This is the total of " + String.join(", ", grid.sectors())
                            + ", and not known to be all of the region's methane."));
        }
        if (!grid.holdsAllSectors()) {
            criteria.add(Flag.of(
                    "other-sectors-included",
                    "The prior's file lacks some sectors, so their plumes were not taken"
                            + " off and the total may hold their methane. Import all sectors as one file or zip."));
        }
        criteria.under(
                "surroundings-not-covered",
                "The prior ends within 150 km of the region, so plumes from beyond were not taken off. Import it with a wider bbox.",
                100 * grid.surroundingsCoveredShare(),
                100,
                "%");
        return criteria.missed();
    }

    private static List<String> found(AnomalyDiagnostics diagnostics, AnomalySettings settings) {
        AnomalyDiagnostics.Counts counts = diagnostics.counts();
        AnomalyDiagnostics.Winds winds = diagnostics.winds();
        return List.of(
                String.format(
                        Locale.ROOT,
                        "%d of %d soundings used, on %d days, taken as %s. %d cells were fitted.",
                        counts.used(),
                        counts.read(),
                        counts.daysUsed(),
                        settings.columnTopHpa() == 0
                                ? "total columns"
                                : "columns up to " + Math.round(settings.columnTopHpa()) + " hPa",
                        diagnostics.anomalies().size()),
                String.format(
                        Locale.ROOT,
                        "Left out: %d repeated soundings, %d outside the region, %d outside %02d to %02d UTC, %d days"
                                + " with no wind, %d calm days, and the cells near large sources.",
                        counts.repeated(),
                        counts.outside(),
                        counts.outsideHours(),
                        winds.firstHourUtc(),
                        winds.lastHourUtc(),
                        counts.daysWithoutWind(),
                        counts.calmDays()),
                String.format(
                        Locale.ROOT,
                        "A mean wind of %.1f m/s at %.0f m: from around %.0f° on %d days, from the opposite side on %d.",
                        winds.meanSpeedMPerS(),
                        winds.heightM(),
                        winds.sectorAxisDeg(),
                        winds.firstSectorDays(),
                        winds.oppositeSectorDays()));
    }
}
