package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/**
 * A flight projected along the wind onto one vertical plane, square to the wind behind the sources. It holds all that
 * a method needs to integrate the plume, and turns the method's rate into an estimate with its error and flags.
 */
public final class FlightPlane {
    /** The share of a job's work that is done once the plane stands. */
    public static final double PROGRESS = 0.2;

    private static final double CALM_M_PER_S = 0.3;

    /**
     * Where the legs lie, and the methane on them by its moments.
     *
     * @param levelsM the heights at which legs crossed the plume, rising
     * @param levelToleranceM legs this close in height repeat one level
     * @param topM half a spacing above the highest level
     * @param sourceSpanM across the wind between the outermost sources
     */
    public record Outline(
            double rightM,
            double leftM,
            double[] levelsM,
            double levelToleranceM,
            double topM,
            double plumeSigmaYM,
            double plumeSigmaZM,
            double sourceSpanM) {}

    /**
     * A method's rate, with the doubts that are its own. The plane knows all the others.
     *
     * @param shapeErrorKgPerHour one standard deviation, from the way the method fills the plane between the samples
     */
    public record Rate(double kgPerHour, double shapeErrorKgPerHour, List<Flag> flags) {}

    final PlaneSettings settings;
    final Pattern pattern;
    final WindProfile wind;
    final Density density;
    final Axis downwind;
    final List<Neighbours.Line> targets;
    final List<Background> backgrounds = new ArrayList<>();
    final Neighbours neighbours;
    final List<Crossing> crossings;
    final Crosswind crosswind;
    final Levels levels;
    final @Nullable Double boundaryLayerM;
    final double partedKgPerHour;
    final List<String> unusedTracks;
    private final double axisM;
    private final Points points;

    /**
     * Finds the plane and its legs, and leaves out take-off, transits and landing. Throws {@link MethodFailure} where
     * the flight is no plane behind the sources.
     *
     * @param others the registered sources nearby
     */
    public static FlightPlane of(
            List<Source> sources,
            List<Source> others,
            List<InSituTrack> tracks,
            List<WindSeries> winds,
            PlaneSettings settings,
            Progress progress) {
        if (sources.isEmpty()) {
            throw new MethodFailure("The job names no source. Give sources.");
        }
        return new FlightPlane(sources, others, tracks, winds, settings, progress);
    }

    private FlightPlane(
            List<Source> sources,
            List<Source> others,
            List<InSituTrack> given,
            List<WindSeries> winds,
            PlaneSettings settings,
            Progress progress) {
        this.settings = settings;
        LocalPlane map = new LocalPlane(sources.get(0).position());
        progress.report(0, "reading the tracks");
        List<Samples> tracks = Pattern.place(given, map, settings);
        progress.report(PROGRESS / 3, "finding the plane");
        pattern = findPattern(sources, tracks, winds, map, settings);
        unusedTracks = given.stream()
                .map(InSituTrack::id)
                .filter(id -> !pattern.uses(id))
                .toList();
        progress.report(2 * PROGRESS / 3, "projecting the flight");
        wind = WindProfile.during(pattern.legs(), winds, map, settings);
        density = Density.of(pattern.legs(), settings);
        boundaryLayerM = WindProfile.boundaryLayerM(pattern.legs(), winds, settings);
        downwind = Axis.downwind(requireBlowing(wind.at(density.heightM())));
        pattern.requireAcross(wind.at(density.heightM()));
        axisM = sources.stream()
                .map(source -> map.project(source.position()))
                .mapToDouble(place -> downwind.left().of(place.eastM(), place.northM()))
                .average()
                .orElseThrow();
        targets = lines(sources, map);

        Points everyones =
                Points.of(enhanced(tracks), pattern.legs(), downwind.left(), axisM, settings.movingAverageS());
        List<Crossing> everyonesCrossings = Crossing.all(everyones);
        Crosswind whole = Crosswind.of(everyones, everyonesCrossings);
        List<Source> emitting = others.stream()
                .filter(other -> !settings.silentSources().contains(other.id()))
                .toList();
        neighbours = Neighbours.of(targets, lines(emitting, map), whole, smearM());
        points = everyones.between(neighbours.rightM(), neighbours.leftM());
        crossings = Crossing.all(points);
        crosswind = Crosswind.of(points, crossings);
        levels = stack(points, crossings);
        partedKgPerHour = neighbours.parted().isEmpty()
                ? 0
                : stack(everyones, everyonesCrossings).kgPerHour() - levels.kgPerHour();
        targets.forEach(this::requireInView);
        progress.report(PROGRESS, "projecting the flight");
    }

    /** The legs are not known yet, so the wind is that of the whole flight. */
    private static Pattern findPattern(
            List<Source> sources,
            List<Samples> tracks,
            List<WindSeries> winds,
            LocalPlane map,
            PlaneSettings settings) {
        List<Leg> whole = tracks.stream()
                .map(track -> new Leg(track, 0, track.size() - 1))
                .toList();
        Wind rough = requireBlowing(WindProfile.during(whole, winds, map, settings)
                .at(Math.max(2, whole.get(0).heightM())));
        double lastSourceM = sources.stream()
                .map(source -> map.project(source.position()))
                .mapToDouble(place -> Axis.downwind(rough).of(place.eastM(), place.northM()))
                .max()
                .orElseThrow();
        return Pattern.find(tracks, rough, lastSourceM, settings);
    }

    private static Wind requireBlowing(Wind mean) {
        if (mean.speedMPerS() < CALM_M_PER_S) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The mean wind is %.2f m/s, too calm to carry a plume through a plane. Check the wind's data.",
                    mean.speedMPerS()));
        }
        return mean;
    }

    private List<Neighbours.Line> lines(List<Source> sources, LocalPlane map) {
        return sources.stream()
                .map(source -> {
                    LocalPlane.Point place = map.project(source.position());
                    return new Neighbours.Line(
                            source.id(),
                            downwind.left().of(place.eastM(), place.northM()) - axisM,
                            pattern.wall().distanceM(place.eastM(), place.northM(), downwind));
                })
                .toList();
    }

    private List<Points.Enhanced> enhanced(List<Samples> tracks) {
        List<Points.Enhanced> enhanced = new ArrayList<>();
        for (Samples track : tracks) {
            List<Leg> legs = pattern.legs().stream()
                    .filter(leg -> leg.track().equals(track))
                    .toList();
            if (!legs.isEmpty()) {
                Background background = Background.of(legs, settings.backgroundPpm());
                backgrounds.add(background);
                enhanced.add(new Points.Enhanced(track, background.enhancementPpm(track)));
            }
        }
        return enhanced;
    }

    /** How far the moving average carries methane along a leg, each way. */
    private double smearM() {
        return settings.movingAverageS() / 2 * pattern.speedMPerS();
    }

    /** A leg that turns back inside the plume says nothing of the whole plume at its height. */
    private Levels stack(Points seen, List<Crossing> legs) {
        double centreM = crosswind.centreM();
        double spreadM = crosswind.spreadM();
        double marginM = 0.15 * crosswind.widthM();
        double rightM = Math.max(crosswind.rightM() + marginM, centreM - Math.min(marginM, spreadM));
        double leftM = Math.min(crosswind.leftM() - marginM, centreM + Math.min(marginM, spreadM));
        return new Levels(
                legs.stream()
                        .filter(leg -> leg.rightM() <= rightM && leg.leftM() >= leftM)
                        .map(leg -> new Levels.Pass(leg.meanNear(seen, seen.heightM(), centreM, spreadM), leg.ppmM()))
                        .toList(),
                this::kgPerHourPerPpmM2,
                Objects.requireNonNullElse(boundaryLayerM, Double.POSITIVE_INFINITY));
    }

    /** An empty plane clears a source only if the wind's line passes through it. */
    private void requireInView(Neighbours.Line target) {
        if (target.distanceM() <= 0) {
            throw Pattern.upwind(wind.at(density.heightM()));
        }
        double missM = Math.max(crosswind.rightM() - target.leftM(), target.leftM() - crosswind.leftM());
        if (hasPlume() ? !target.reaches(crosswind) : missM > 0) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The wind from %s passes %.0f m beside the legs, so they did not measure its plume. Check the"
                            + " source's position and the wind's direction, or leave the source out.",
                    target.id(),
                    missM));
        }
    }

    public Points points() {
        return points;
    }

    public PlaneSettings settings() {
        return settings;
    }

    public Outline outline() {
        double spanM = targets.stream()
                        .mapToDouble(Neighbours.Line::leftM)
                        .max()
                        .orElseThrow()
                - targets.stream().mapToDouble(Neighbours.Line::leftM).min().orElseThrow();
        // A box has a variance of a third of its half width squared.
        double ownVariance = Math.pow(crosswind.spreadM(), 2) - smearM() * smearM() / 3;
        return new Outline(
                crosswind.rightM(),
                crosswind.leftM(),
                levels.heightsM.clone(),
                levels.toleranceM,
                levels.topM(),
                Math.max(0.25 * crosswind.spreadM(), Math.sqrt(Math.max(0, ownVariance))),
                levels.bellSigmaM,
                spanM);
    }

    /** The distance between the levels around a height. */
    public double spacingM(double heightM) {
        return levels.spacingM(heightM);
    }

    /** The scatter of one sample in clean air. */
    public double noisePpm() {
        return backgrounds.stream().mapToDouble(Background::noisePpm).max().orElseThrow();
    }

    /** The methane that 1 ppm carries through a square metre of the plane at this height. */
    public double kgPerHourPerPpmM2(double heightM) {
        Axis normal = pattern.wall().normal();
        return 3600 * density.kgPerM3PerPpm(heightM) * normal.of(wind.at(heightM)) / normal.of(downwind);
    }

    /** The plain mass balance: each level fills the layer halfway to the next, with what passes above the top. */
    public double layersKgPerHour() {
        return levels.kgPerHour() + aboveKgPerHour();
    }

    /** The methane of the highest level, fading above the top as the legs below show it fading. */
    public double aboveKgPerHour() {
        return Math.min(levels.aboveKgPerHour(), Math.max(0, levels.kgPerHour()));
    }

    /** Whether the plain mass balance stands three background errors above zero. */
    public boolean hasPlume() {
        return levels.kgPerHour() > 3 * backgroundKgPerHour();
    }

    double backgroundKgPerHour() {
        double samples = pattern.legs().stream()
                .mapToInt(leg -> leg.last() - leg.first() + 1)
                .sum();
        double errorPpm = backgrounds.stream()
                .mapToDouble(each -> Math.hypot(each.errorPpm(), each.noisePpm() / Math.sqrt(samples)))
                .average()
                .orElseThrow();
        return errorPpm * crosswind.widthM() * levels.kgPerHourPerPpmM();
    }

    double plumeHeightM() {
        return levels.meanOverPlume(heightM -> heightM);
    }

    double distanceM() {
        return targets.stream()
                .mapToDouble(Neighbours.Line::distanceM)
                .average()
                .orElseThrow();
    }

    CarbonDioxide.@Nullable Slope slope() {
        return CarbonDioxide.slope(
                pattern.legs(), downwind.left(), axisM + neighbours.rightM(), axisM + neighbours.leftM());
    }

    /** The total of the sources, with the plane's flags before the method's. */
    public RateEstimate estimate(Rate rate) {
        return new ErrorBudget(this, rate).estimate(PlaneFlags.of(this, rate));
    }

    /** Absent where the flight did not measure carbon dioxide. */
    public @Nullable CarbonDioxide carbonDioxide(RateEstimate methane) {
        CarbonDioxide.Slope slope = slope();
        return slope == null ? null : CarbonDioxide.of(slope, methane, hasPlume());
    }

    public PlaneDiagnostics diagnostics() {
        return PlaneDiagnostics.of(this);
    }
}
