package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.BoundaryLayerProfile;
import org.firedamp.science.track.Samples;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/** Turns the method's working into {@link CurtainDiagnostics}. */
final class DiagnosticsWriter {
    private static final int LEG_POINTS = 150;
    private static final int TRACK_POINTS = 1200;

    private final List<TargetRate> rates;
    private final List<Site> targets;
    private final List<CurtainFlux> fluxes;

    DiagnosticsWriter(List<TargetRate> rates) {
        this.rates = rates;
        targets = rates.stream().map(TargetRate::target).toList();
        fluxes = rates.stream().flatMap(rate -> rate.curtains().stream()).toList();
    }

    CurtainDiagnostics write(
            Map<Curtain, List<LegPlumes>> curtains,
            InflowCheck inflow,
            List<Samples> tracks,
            BoundaryLayers boundaryLayers,
            List<CurtainDiagnostics.Rejected> rejected,
            LocalPlane plane) {
        List<CurtainDiagnostics.UsedCurtain> used = new ArrayList<>();
        List<CurtainDiagnostics.UsedLeg> legs = new ArrayList<>();
        curtains.forEach((curtain, plumes) -> {
            List<CurtainFlux> through = fluxes.stream()
                    .filter(flux -> flux.curtain().equals(curtain))
                    .toList();
            if (!through.isEmpty()) {
                List<CurtainDiagnostics.UsedLeg> own = plumes.stream()
                        .map(leg -> leg(
                                leg.transect,
                                curtain.frame(),
                                leg.transect.ground() ? "ground" : "curtain",
                                leg.inPlume,
                                leg.backgroundPpm))
                        .filter(leg -> !leg.fluxes().isEmpty())
                        .toList();
                legs.addAll(own);
                used.add(curtain(
                        curtain,
                        through,
                        own.stream()
                                .map(CurtainDiagnostics.UsedLeg::id)
                                .sorted()
                                .toList()));
            }
        });
        for (InflowCheck.Upwind leg : inflow.legs()) {
            boolean[] inPlume = LegPlumes.strongPeaks(leg.transect());
            legs.add(leg(
                    leg.transect(),
                    leg.frame(),
                    "upwind",
                    inPlume,
                    leg.transect().enhancement.backgroundPpm(inPlume)));
        }
        legs.sort(Comparator.comparingInt(CurtainDiagnostics.UsedLeg::id));
        return new CurtainDiagnostics(
                used,
                legs,
                rejected.stream()
                        .distinct()
                        .filter(left -> legs.stream().noneMatch(leg -> Objects.equals(leg.id(), left.leg())))
                        .sorted(Comparator.comparingInt(left -> Objects.requireNonNullElse(left.leg(), 0)))
                        .toList(),
                tracks.stream().map(track -> track(track, plane)).toList(),
                rates.stream().flatMap(rate -> Stream.ofNullable(rate.inflow())).toList(),
                boundaryLayer(boundaryLayers),
                rates.stream().map(DiagnosticsWriter::paperError).toList());
    }

    private CurtainDiagnostics.UsedCurtain curtain(Curtain curtain, List<CurtainFlux> through, List<Integer> legs) {
        Site reference = CurtainFinder.reference(targets, curtain.frame());
        Attribution attribution = through.get(0).attribution();
        BoundaryLayers.Top top = curtain.top();
        return new CurtainDiagnostics.UsedCurtain(
                curtain.distanceM(reference),
                TimeSpan.instant(curtain.startS()),
                TimeSpan.instant(curtain.endS()),
                legs,
                curtain.wind().speedMPerS(),
                curtain.wind().fromDeg(),
                curtain.directionScatterDeg(),
                curtain.windOrigin().label(),
                top == null ? null : top.heightM(),
                through.stream()
                        .map(flux -> new CurtainDiagnostics.CurtainRate(
                                flux.target().id(),
                                flux.kgPerHour(),
                                flux.integral().belowKgPerHour(),
                                flux.integral().aboveKgPerHour(),
                                attribution.centreM(flux.target())
                                        - curtain.frame().leftM(reference),
                                attribution.sigmaM(flux.target())))
                        .toList(),
                attribution.sites().stream()
                        .filter(site -> !targets.contains(site))
                        .mapToDouble(attribution::kgPerHour)
                        .sum());
    }

    private CurtainDiagnostics.UsedLeg leg(
            Transect transect, Frame frame, String role, boolean[] inPlume, double[] backgroundPpm) {
        Leg leg = transect.leg;
        Site reference = CurtainFinder.reference(targets, frame);
        return new CurtainDiagnostics.UsedLeg(
                leg.id(),
                leg.samples().track(),
                role,
                TimeSpan.instant(leg.startS()),
                TimeSpan.instant(leg.endS()),
                frame.crossing(leg.samples(), reference).distanceM(),
                leg.heightM(),
                transect.wind.mean().speedMPerS(),
                transect.wind.mean().fromDeg(),
                transect.enhancement.noisePpm(),
                fluxes.stream()
                        .flatMap(flux -> flux.integral().fluxes.stream()
                                .filter(own -> own.transect().equals(transect))
                                .map(own -> new CurtainDiagnostics.LegFlux(
                                        flux.target().id(), own.flux(), own.seen())))
                        .toList(),
                profile(transect, frame.leftM(reference), inPlume, backgroundPpm));
    }

    static CurtainDiagnostics.LegProfile profile(
            Transect transect, double axisM, boolean[] inPlume, double[] backgroundPpm) {
        double[] ch4Ppm = transect.leg.samples().ch4Ppm();
        int[] rows = thinned(ch4Ppm, LEG_POINTS, i -> inPlume[i]);
        boolean[] marked = new boolean[rows.length];
        IntStream.range(0, rows.length).forEach(i -> marked[i] = inPlume[rows[i]]);
        return new CurtainDiagnostics.LegProfile(
                rounded(rows, i -> transect.leftM[i] - axisM, 10),
                rounded(rows, i -> ch4Ppm[i], 1e5),
                rounded(rows, i -> backgroundPpm[i], 1e5),
                marked);
    }

    private static CurtainDiagnostics.ThinnedTrack track(Samples track, LocalPlane plane) {
        int[] rows = thinned(track.ch4Ppm(), TRACK_POINTS, i -> true);
        List<Position> positions = Arrays.stream(rows)
                .mapToObj(i -> plane.position(track.eastM()[i], track.northM()[i]))
                .toList();
        int[] all = IntStream.range(0, rows.length).toArray();
        return new CurtainDiagnostics.ThinnedTrack(
                track.track(),
                track.ground() ? "ground" : "airborne",
                TimeSpan.instant(track.timeS()[0]),
                rounded(rows, i -> track.timeS()[i] - track.timeS()[0], 10),
                rounded(all, i -> positions.get(i).lat(), 1e6),
                rounded(all, i -> positions.get(i).lon(), 1e6),
                rounded(rows, i -> track.heightM()[i], 10),
                rounded(rows, i -> track.ch4Ppm()[i], 1e5));
    }

    /** One row per block: the first, or the highest of those that may hold a peak. */
    private static int[] thinned(double[] ch4Ppm, int points, IntPredicate mayPeak) {
        int block = (ch4Ppm.length + points - 1) / points;
        return IntStream.iterate(0, first -> first < ch4Ppm.length, first -> first + block)
                .map(first -> IntStream.range(first, Math.min(ch4Ppm.length, first + block))
                        .filter(mayPeak)
                        .reduce((a, b) -> ch4Ppm[b] > ch4Ppm[a] ? b : a)
                        .orElse(first))
                .toArray();
    }

    private static double[] rounded(int[] rows, IntToDoubleFunction value, double stepsPerUnit) {
        return Arrays.stream(rows)
                .mapToDouble(i -> Math.rint(value.applyAsDouble(i) * stepsPerUnit) / stepsPerUnit)
                .toArray();
    }

    private CurtainDiagnostics.@Nullable BoundaryLayer boundaryLayer(BoundaryLayers boundaryLayers) {
        List<BoundaryLayers.Top> tops = fluxes.stream()
                .flatMap(flux -> Stream.ofNullable(flux.curtain().top()))
                .toList();
        if (tops.isEmpty()) {
            return null;
        }
        String origin = tops.get(0).origin();
        Optional<BoundaryLayerProfile> profile = boundaryLayers.profiles().stream()
                .findFirst()
                .filter(first -> origin.equals(BoundaryLayers.FLOWN_PROFILE));
        return new CurtainDiagnostics.BoundaryLayer(
                tops.stream().mapToDouble(BoundaryLayers.Top::heightM).average().orElseThrow(),
                origin,
                profile.map(BoundaryLayerProfile::heightM).orElse(new double[0]),
                profile.map(BoundaryLayerProfile::potentialTemperatureK).orElse(new double[0]));
    }

    private static CurtainDiagnostics.PaperError paperError(TargetRate rate) {
        return new CurtainDiagnostics.PaperError(
                rate.target().id(),
                rate.mean(flux -> flux.paperError().totalKgPerHour()),
                rate.mean(flux -> flux.paperError().fluxKgPerHour()),
                rate.mean(flux -> flux.paperError().bottomKgPerHour()),
                rate.mean(flux -> flux.paperError().topKgPerHour()));
    }
}
