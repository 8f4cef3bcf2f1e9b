package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.firedamp.science.column.Alignment.Placed;
import org.firedamp.science.column.ColumnDiagnostics.PaperMean;
import org.firedamp.science.column.ColumnDiagnostics.UsedTrack;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Interval;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.WindSeries;

/** The cross-sectional flux through tracks of methane columns (Krautwurst et al. 2021, section 2.2). */
public final class ColumnCrossSection {
    private final ColumnSettings settings;
    private final Progress progress;
    private final LocalPlane plane;
    private final List<Site> targets;
    private final List<Site> neighbours;
    private final Survey survey;
    private final List<Placed> tracks = new ArrayList<>();
    private final Ripple ripple;

    /**
     * Gives the total of the sources, then each cluster of them if they form more than one.
     *
     * @param neighbours other registered sources, whose plumes are not the sources'
     * @throws MethodFailure where the data allows no honest number
     */
    public static ColumnResult estimate(
            List<Source> sources,
            List<Source> neighbours,
            List<ColumnTrack> columns,
            List<WindSeries> winds,
            ColumnSettings settings,
            Progress progress) {
        if (sources.isEmpty()) {
            throw new MethodFailure("The method needs at least one source.");
        }
        for (String id : settings.silentSources()) {
            if (neighbours.stream().noneMatch(neighbour -> neighbour.id().equals(id))) {
                throw new MethodFailure(
                        "silentSources names '" + id + "', which is not a neighbour of the job's sources.");
            }
        }
        return new ColumnCrossSection(sources, neighbours, columns, winds, settings, progress).result();
    }

    private ColumnCrossSection(
            List<Source> sources,
            List<Source> others,
            List<ColumnTrack> columns,
            List<WindSeries> winds,
            ColumnSettings settings,
            Progress progress) {
        this.settings = settings;
        this.progress = progress;
        plane = around(sources);
        targets = sources.stream().map(source -> Site.of(source, plane)).toList();
        neighbours = others.stream()
                .filter(source -> !settings.silentSources().contains(source.id()))
                .map(source -> Site.of(source, plane))
                .toList();
        survey = new Survey(
                columns, plane, targets, new LayerWinds(Station.of(winds, plane), settings), settings, progress);
        if (survey.downwind.isEmpty()) {
            throw survey.failure("No track crosses the wind behind the sources.");
        }
        List<Site> sites = Stream.concat(targets.stream(), neighbours.stream())
                .sorted(Comparator.comparing(Site::id))
                .toList();
        List<List<Section>> flights = survey.flights();
        for (int i = 0; i < flights.size(); i++) {
            int done = i;
            tracks.addAll(Alignment.place(
                    flights.get(i),
                    sites,
                    settings,
                    (fraction, stage) -> progress.report((0.9 * done + fraction) / flights.size(), stage)));
        }
        ripple = Ripple.of(tracks.stream().map(Placed::best).toList(), settings);
    }

    private static LocalPlane around(List<Source> sources) {
        LocalPlane first = new LocalPlane(sources.stream()
                .min(Comparator.comparing(Source::id))
                .orElseThrow()
                .position());
        List<LocalPlane.Point> points =
                sources.stream().map(source -> first.project(source.position())).toList();
        return new LocalPlane(first.position(
                points.stream().mapToDouble(LocalPlane.Point::eastM).average().orElseThrow(),
                points.stream().mapToDouble(LocalPlane.Point::northM).average().orElseThrow()));
    }

    private ColumnResult result() {
        // A plume picked by hand is that of all the sources.
        List<List<Site>> clusters = settings.plumes().isEmpty() ? Clusters.of(targets, tracks) : List.of(targets);
        Optional<TrackMean> together = measure(targets);
        List<TrackMean> apart = clusters.size() == 1
                ? together.stream().toList()
                : clusters.stream()
                        .flatMap(cluster -> measure(cluster).stream())
                        .toList();
        List<TrackMean> total = partsOfTotal(together, apart, clusters);
        for (Placed track : tracks) {
            if (Stream.concat(total.stream(), apart.stream()).noneMatch(mean -> uses(mean, track))) {
                reject(track);
            }
        }
        List<RateEstimate> estimates = new ArrayList<>(List.of(estimate(targets, total)));
        if (clusters.size() > 1) {
            apart.forEach(cluster -> estimates.add(estimate(cluster.members, List.of(cluster))));
        }
        return new ColumnResult(estimates, diagnostics(total, apart));
    }

    /** Tracks across all the plumes give the total, unless more of them see each cluster on its own. */
    private List<TrackMean> partsOfTotal(
            Optional<TrackMean> together, List<TrackMean> apart, List<List<Site>> clusters) {
        boolean complete = apart.size() == clusters.size();
        int fewestApart =
                apart.stream().mapToInt(mean -> mean.passes.size()).min().orElse(0);
        if (together.isPresent() && (!complete || together.get().passes.size() >= fewestApart)) {
            return List.of(together.get());
        }
        if (complete) {
            return apart;
        }
        tracks.stream()
                .filter(track -> apart.stream().noneMatch(mean -> uses(mean, track)))
                .forEach(this::reject);
        throw survey.failure("No track crosses the whole plume of "
                + targets.stream()
                        .filter(site -> apart.stream().noneMatch(mean -> mean.members.contains(site)))
                        .map(Site::id)
                        .collect(Collectors.joining(", "))
                + (apart.isEmpty() ? "." : ". Ask for the other sources alone."));
    }

    private static boolean uses(TrackMean mean, Placed track) {
        return mean.passes.stream().anyMatch(pass -> pass.section.id == track.section().id);
    }

    private void reject(Placed track) {
        survey.reject(
                track.section().id,
                track.section().track,
                new Pass(track, new LinkedHashSet<>(targets), settings)
                        .fault()
                        .orElse("measures no cluster on its own"));
    }

    private Optional<TrackMean> measure(List<Site> members) {
        progress.report(0.9, "summing fluxes");
        Set<Site> set = new LinkedHashSet<>(members);
        List<Pass> passes = tracks.stream()
                .map(track -> new Pass(track, set, settings))
                .filter(pass -> pass.fault().isEmpty())
                .toList();
        return passes.isEmpty() ? Optional.empty() : Optional.of(new TrackMean(members, passes, ripple));
    }

    private RateEstimate estimate(List<Site> members, List<TrackMean> parts) {
        List<Section> sections = parts.stream()
                .flatMap(part -> part.passes.stream())
                .map(pass -> pass.section)
                .toList();
        Rate measured = parts.size() == 1
                ? parts.get(0).rate
                : Rate.sum(
                        parts.stream().map(part -> part.rate).toList(),
                        sections.stream().distinct().count() < sections.size());
        double strays = parts.stream()
                .mapToDouble(part -> part.mean(Pass::straysKgPerHour))
                .max()
                .orElseThrow();
        double inflow = Inflow.kgPerHour(survey.upwind, members, neighbours, settings);
        if (!measured.isDetected() && members.size() == targets.size() && inflow > 3 * measured.backgroundError()) {
            throw new MethodFailure("The plume lies upwind of the sources, and the tracks behind them see none. Is the"
                    + " direction given the one the wind blows towards? It must be the one it comes from.");
        }
        // With no plume of their own, or a smaller one, the sources are not cleared: a stray may be theirs in another
        // wind.
        boolean mayOwnStrays = !measured.isDetected() || strays > measured.kgPerHour();
        Rate rate = measured.doubted(inflow, mayOwnStrays ? strays : 0);
        DoubleSummaryStatistics times = sections.stream()
                .flatMapToDouble(section -> DoubleStream.of(section.track.startS(), section.track.endS()))
                .summaryStatistics();
        Budget budget = rate.budget();
        Interval interval = rate.interval();
        return new RateEstimate(
                members.stream().map(Site::id).toList(),
                TimeSpan.instant(times.getMin()),
                TimeSpan.instant(times.getMax()),
                rate.reported(),
                budget.sigmaKgPerHour(),
                interval.lowerKgPerHour(),
                interval.upperKgPerHour(),
                budget,
                ColumnFlags.of(parts, rate, strays, inflow, settings));
    }

    private ColumnDiagnostics diagnostics(List<TrackMean> total, List<TrackMean> clusters) {
        List<UsedTrack> used = new ArrayList<>();
        PaperMean paper = new PaperMean(0, 0, 0, 0);
        for (TrackMean part : total) {
            List<UsedTrack> reports = reports(part, List.of());
            PaperMean next =
                    PaperErrors.mean(reports.stream().map(UsedTrack::paper).toList());
            paper = new PaperMean(
                    paper.rateKgPerHour() + next.rateKgPerHour(),
                    Math.hypot(paper.errorKgPerHour(), next.errorKgPerHour()),
                    Math.hypot(paper.tracksKgPerHour(), next.tracksKgPerHour()),
                    Math.hypot(paper.atmosphereKgPerHour(), next.atmosphereKgPerHour()));
            used.addAll(reports);
        }
        List<Integer> inTotal = used.stream().map(UsedTrack::id).toList();
        clusters.forEach(cluster -> used.addAll(reports(cluster, inTotal)));
        used.sort(Comparator.comparingInt(UsedTrack::id));
        return new ColumnDiagnostics(
                used,
                clusters.stream()
                        .map(cluster -> new ColumnDiagnostics.Cluster(
                                cluster.members.stream().map(Site::id).toList(),
                                cluster.passes.stream()
                                        .map(pass -> pass.section.id)
                                        .toList(),
                                cluster.fluxKgPerHour))
                        .toList(),
                paper,
                ripple.sigmaMolecCm2(),
                survey.rejected());
    }

    private List<UsedTrack> reports(TrackMean mean, List<Integer> except) {
        List<UsedTrack> reports = new ArrayList<>();
        for (int i = 0; i < mean.passes.size(); i++) {
            progress.report(0.95, "drawing backgrounds");
            if (!except.contains(mean.passes.get(i).section.id)) {
                reports.add(TrackReport.of(mean, i, plane, settings));
            }
        }
        return reports;
    }
}
