package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.estimate.StandIns;
import org.firedamp.science.particle.Meteorology;
import org.firedamp.science.transport.Receptor;
import org.firedamp.science.transport.Sensitivities;
import org.firedamp.science.transport.Transport;
import org.firedamp.science.units.Gas;
import org.firedamp.science.wind.Wind;

/**
 * The rates of sources from the XCH4 upwind and downwind of them, after Luther et al. (2022), "Observational
 * constraints on methane emissions from Polish coal mines using a ground-based remote sensing network".
 */
public final class NetworkInversion {
    private static final double TRANSPORT_SHARE_OF_WORK = 0.9;
    private static final int FEWEST_MEANS = 6;
    private static final double LEAST_WIND_M_PER_S = 2;

    /** A deficit that is this many of the stations' errors deep is no chance. */
    private static final double DEFICIT_SIGMAS = 3;

    private final Network network;
    private final Meteorology meteorology;
    private final Transport transport;
    private final NetworkSettings settings;
    private final List<Source> neighbours;
    private final Prior prior;
    private final Calibration calibration;

    private NetworkInversion(Network network, Meteorology meteorology, Transport transport, NetworkSettings settings) {
        this.network = network;
        this.meteorology = meteorology;
        this.transport = transport;
        this.settings = settings;
        neighbours = network.neighbours().stream()
                .filter(source -> !settings.silentSources().contains(source.id()))
                .toList();
        prior = Prior.of(
                Stream.concat(network.sources().stream(), neighbours.stream().filter(transport::knows))
                        .toList(),
                network.sources().size(),
                network.priorKgPerHour());
        calibration = new Calibration(Stations.of(network.series(), settings), settings.calibrationFactors());
    }

    /**
     * Throws {@link MethodFailure} where the data allows no honest number.
     *
     * @param meteorology for the travel time between stations; with transport from elsewhere it may hold no wind
     */
    public static NetworkResult estimate(
            Network network,
            Meteorology meteorology,
            Transport transport,
            NetworkSettings settings,
            InversionSettings inversion,
            Progress progress) {
        progress.report(0, "reading the stations");
        return new NetworkInversion(network, meteorology, transport, settings).run(inversion, progress);
    }

    private NetworkResult run(InversionSettings inversion, Progress progress) {
        List<List<Station>> stationsByDay = Days.of(calibration.calibrated(), network.centre(), settings);
        Sensitivities sensitivities = transport.sensitivities(
                prior.unknowns(),
                stationsByDay.stream().flatMap(List::stream).map(this::receptor).toList(),
                (fraction, stage) -> progress.report(TRANSPORT_SHARE_OF_WORK * fraction, stage));
        Runnable tick = () -> progress.report(TRANSPORT_SHARE_OF_WORK, "fitting the rates");
        List<List<Difference>> days = differences(stationsByDay, sensitivities, tick);
        List<Difference> rows = days.stream().flatMap(List::stream).toList();
        Visibility visibility = new Visibility(rows);
        if (IntStream.range(0, prior.targets()).noneMatch(j -> visibility.sees(j, prior.kgPerHour()[j]))) {
            throw noPlume();
        }
        ErrorLevels.Inputs inputs = new ErrorLevels.Inputs(
                !sensitivities.ensemble().isEmpty(),
                meteorology.hasWind(),
                !sensitivities.ensemble().isEmpty()
                        && days.stream()
                                .anyMatch(day -> meteorology.isExtrapolated(
                                        day.get(day.size() / 2).timeS())),
                calibration.joins(used(rows)));
        ErrorLevels levels = ErrorLevels.of(Footprint.causes(sensitivities), inputs, inversion);
        requireNoDeficit(rows, levels);
        Fit fit = Fit.of(days, prior, levels, inversion, tick);
        List<Flag> flags = new ArrayList<>(flags(rows, inputs));
        Optional<StationOffset> offset = StationOffset.of(fit, prior, levels);
        if (offset.isPresent()) {
            Fit widened =
                    Fit.of(days, prior, levels.withCalibrationPpb(offset.get().sizePpb()), inversion, tick);
            // If the instruments are not the cause, the freedom lets the fit trade real plumes for an offset.
            boolean better = widened.chiSquare() < fit.chiSquare();
            flags.add(offset.get().flag(better));
            fit = better ? widened : fit;
        }
        Findings findings = new Findings(fit, prior, visibility, inversion, tick);
        return new NetworkResult(
                findings.estimates(flags),
                findings.diagnostics(
                        transport.origin(),
                        1 + 2 * sensitivities.ensemble().size(),
                        calibration.calibrated().stream()
                                .map(station -> use(station, rows))
                                .toList()));
    }

    private Receptor receptor(Station station) {
        return new Receptor(
                station.name(),
                station.position(),
                station.series().timeS(),
                Double.isNaN(station.pressureHpa())
                        ? Objects.requireNonNullElse(settings.pressureHpa(), Gas.STANDARD_PRESSURE_PA / 100)
                        : station.pressureHpa());
    }

    private List<List<Difference>> differences(List<List<Station>> stationsByDay, Sensitivities all, Runnable tick) {
        List<List<Difference>> days = new ArrayList<>();
        boolean anyCovered = false;
        boolean anyDownwind = false;
        int receptor = 0;
        for (List<Station> stations : stationsByDay) {
            tick.run();
            List<Footprint> footprints = new ArrayList<>();
            for (Station station : stations) {
                footprints.add(new Footprint(station, all, receptor++));
            }
            Pairing pairing = new Pairing(footprints, prior.spreadKgPerHour(), meteorology, settings);
            anyCovered |= footprints.stream().anyMatch(Footprint::isEverCovered);
            anyDownwind |= pairing.hasDownwindStation();
            Stream.of(pairing.differences()).filter(day -> !day.isEmpty()).forEach(days::add);
        }
        if (!anyCovered) {
            throw new MethodFailure("The transport (" + transport.origin() + ") covers none of the stations' times."
                    + " It needs winds for those times and for the hours that the air takes from the sources."
                    + " Check the timezone of each upload.");
        }
        if (!anyDownwind) {
            throw noPlume();
        }
        int means = days.stream().mapToInt(List::size).sum();
        if (means < FEWEST_MEANS) {
            throw new MethodFailure("Only " + means + " ten-minute means downwind have a background, and "
                    + FEWEST_MEANS
                    + " are needed. A station outside the plumes must have measured the same air, earlier"
                    + " by the travel time. Add its earlier hours, widen start and end, or give upwindStations.");
        }
        return days;
    }

    private static MethodFailure noPlume() {
        return new MethodFailure("The sources' plumes reach no station that has a background: the stations are upwind"
                + " of them or to one side. Is the direction given the one that the wind blows towards?");
    }

    /** Rates cannot be negative, so a fit would turn a wind the wrong way round into a confident zero. */
    private void requireNoDeficit(List<Difference> rows, ErrorLevels levels) {
        double[] weights = rows.stream()
                .mapToDouble(row -> Math.max(0, row.modelledPpb(0, prior.kgPerHour())))
                .toArray();
        double[] measured =
                rows.stream().mapToDouble(Difference::enhancementPpb).toArray();
        double meanPpb = Vectors.dot(weights, measured) / Vectors.sum(weights);
        if (meanPpb < -DEFICIT_SIGMAS * Math.hypot(Math.sqrt(2) * levels.calibrationPpb(), levels.backgroundPpb())) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The upwind station sees %.1f ppb more methane than the downwind one. Is the direction given the"
                            + " one that the wind blows towards? If not, give calibrationFactors or upwindStations.",
                    -meanPpb));
        }
    }

    private List<Flag> flags(List<Difference> rows, ErrorLevels.Inputs inputs) {
        Criteria criteria = new Criteria();
        flagIf(
                criteria,
                !prior.given(),
                "no-prior",
                "No source has a prior, so all were taken as equal where the stations cannot tell them apart.");
        flagIf(
                criteria,
                !inputs.calibrated(),
                "not-calibrated",
                "The stations never stood side by side, and were taken to agree. Give calibrationFactors.");
        flagIf(
                criteria,
                !inputs.ensemble(),
                "no-ensemble",
                "The transport has no ensemble, so its error is transportErrorPercent and was not modelled.");
        flagIf(
                criteria,
                !inputs.travelTime(),
                "no-travel-time",
                "With no wind, the background was not shifted by the travel time. Add a wind dataset.");
        flagIf(
                criteria,
                inputs.windExtrapolated(),
                "wind-extrapolated",
                "No wind was measured above the lowest quarter of the boundary layer.");
        boolean noPressure = used(rows).stream().anyMatch(station -> Double.isNaN(station.pressureHpa()));
        StandIns.flagStandardAtmosphere(
                criteria, noPressure && settings.pressureHpa() == null ? List.of("pressureHpa") : List.of());
        StandIns.flagUnused(criteria, "pressureHpa", settings.pressureHpa(), noPressure, "hPa");
        meteorology.flagUnusedStandIns(criteria);
        List<String> unknown = neighbours.stream()
                .filter(source -> !transport.knows(source))
                .map(Source::id)
                .toList();
        flagIf(
                criteria,
                !unknown.isEmpty(),
                "neighbours-not-modelled",
                "The transport lacks the registered neighbours " + String.join(", ", unknown)
                        + ", whose methane may count as the sources'.");
        rows.stream()
                .flatMap(row -> meteorology.layerWind(row.timeS()).stream())
                .mapToDouble(Wind::speedMPerS)
                .average()
                .ifPresent(speed -> criteria.under(
                        "low-wind",
                        "In a light wind the plumes' paths are in doubt.",
                        speed,
                        LEAST_WIND_M_PER_S,
                        "m/s"));
        return criteria.missed();
    }

    private static void flagIf(Criteria criteria, boolean missed, String code, String message) {
        if (missed) {
            criteria.add(Flag.of(code, message));
        }
    }

    private static List<Station> used(List<Difference> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.downwind(), row.upwind()))
                .toList();
    }

    private NetworkDiagnostics.StationUse use(Station station, List<Difference> rows) {
        boolean downwind = rows.stream().anyMatch(row -> row.downwind().isSameAs(station));
        boolean upwind = rows.stream().anyMatch(row -> row.upwind().isSameAs(station));
        Calibration.Entry entry = calibration.of(station.name());
        return new NetworkDiagnostics.StationUse(
                station.name(),
                station.position().lat(),
                station.position().lon(),
                downwind ? (upwind ? "both" : "downwind") : (upwind ? "upwind" : "unused"),
                entry.factor(),
                entry.origin(),
                station.noisePpb());
    }
}
