package org.firedamp.science.particle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.transport.Receptor;
import org.firedamp.science.transport.Sensitivities;
import org.firedamp.science.transport.Transport;

/**
 * Follows particles forward through the mean wind and Hanna's (1982) turbulence, reflecting them at the ground and at
 * the top of the boundary layer. It runs on all cores, and the result does not depend on their number.
 */
public final class ParticleModel implements Transport {
    private static final double MARGIN_M = 20_000;
    private static final double PUFF_REACH_M = 50_000;
    private static final int MOST_PER_HOUR_IN_A_SWARM = 500;
    private static final int PUFF_SWARM = 2048;

    /** Where particles are, on the plane of the meteorology. */
    public record Cloud(double[] eastM, double[] northM, double[] heightM) {}

    private final Meteorology meteorology;
    private final ParticleSettings settings;
    private final Map<Long, Mixing> mixingByDepth = new HashMap<>();

    public ParticleModel(Meteorology meteorology, ParticleSettings settings) {
        if (!meteorology.hasWind()) {
            throw new MethodFailure(
                    "There is no wind to carry the methane. Add a wind dataset, or give windSpeedMPerS and windFromDeg.");
        }
        this.meteorology = meteorology;
        this.settings = settings;
    }

    @Override
    public String origin() {
        return "particle model";
    }

    /** Runs the seven members of Luther et al. (2022). */
    @Override
    public Sensitivities sensitivities(List<Source> sources, List<Receptor> receptors, Progress progress) {
        Run run = new Run(
                sources,
                receptors.stream()
                        .map(receptor -> new Probe(project(receptor.position()), null, receptor.timeS()))
                        .toList(),
                receptors.stream().mapToDouble(Receptor::ppbPerKgPerM2).toArray(),
                1 + 2 * Sensitivities.Cause.values().length,
                progress);
        return new Sensitivities(
                run.of(Member.CONTROL),
                Stream.of(Sensitivities.Cause.values())
                        .map(cause -> new Sensitivities.Perturbation(
                                cause, run.of(Member.of(cause, -1)), run.of(Member.of(cause, 1))))
                        .toList());
    }

    /**
     * The kg/m³ at a point for a kg/h from each source, by time and source, as means over half an hour and a twentieth
     * of the layer. NaN where the winds do not reach far enough back.
     */
    public double[][] concentrations(
            List<Source> sources, Position position, double heightM, double[] timeS, Progress progress) {
        List<Probe> probe = List.of(new Probe(project(position), heightM, timeS));
        return new Run(sources, probe, new double[] {1}, 1, progress).of(Member.CONTROL)[0];
    }

    /** Releases particles all at once, one at each height, and gives them a whole number of five minutes later. */
    public Cloud puff(Position from, double[] heightM, double startS, int minutes) {
        if (minutes <= 0 || minutes * 60 % Schedule.SLICE_S != 0) {
            throw new IllegalArgumentException("minutes is " + minutes + " and must be a positive multiple of 5.");
        }
        LocalPlane.Point place = project(from);
        WindGrid winds = new WindGrid(meteorology, Domain.around(List.of(place), PUFF_REACH_M));
        Mixing mixing = mixing(winds.load(startS, Member.CONTROL));
        List<Swarm> swarms = new ArrayList<>();
        Hanna turbulence = mixing.at(0);
        for (int i = 0; i < heightM.length; i++) {
            if (i % PUFF_SWARM == 0) {
                swarms.add(new Swarm());
            }
            double share = Math.max(0, Math.min(1, heightM[i] / mixing.layerM()));
            if (i == 0 || heightM[i] != heightM[i - 1]) {
                turbulence = mixing.at(share);
            }
            swarms.get(i / PUFF_SWARM)
                    .release(
                            Draws.bits(settings.seed(), i), 0, place.eastM(), place.northM(), share, turbulence, winds);
        }
        for (int slice = 0; slice < minutes * 60 / Schedule.SLICE_S; slice++) {
            mixing = mixing(winds.load(startS + Schedule.middleS(slice), Member.CONTROL));
            advance(swarms, slice, winds, mixing);
        }
        Cloud cloud = new Cloud(new double[heightM.length], new double[heightM.length], new double[heightM.length]);
        for (int i = 0; i < heightM.length; i++) {
            Swarm swarm = swarms.get(i / PUFF_SWARM);
            cloud.eastM()[i] = swarm.eastM(i % PUFF_SWARM);
            cloud.northM()[i] = swarm.northM(i % PUFF_SWARM);
            cloud.heightM()[i] = swarm.share(i % PUFF_SWARM) * mixing.layerM();
        }
        return cloud;
    }

    private static void advance(List<Swarm> swarms, int slice, WindGrid winds, Mixing mixing) {
        swarms.parallelStream()
                .forEach(swarm -> IntStream.range(0, Schedule.STEPS_PER_SLICE)
                        .forEach(step -> swarm.advance(slice * Schedule.STEPS_PER_SLICE + step, winds, mixing)));
    }

    private LocalPlane.Point project(Position position) {
        return meteorology.plane().project(position);
    }

    private Mixing mixing(double layerM) {
        return mixingByDepth.computeIfAbsent(Math.round(layerM / 10), tens -> new Mixing(10.0 * tens, settings));
    }

    /** Steady releases and their probes, under one member after another. */
    private final class Run {
        private final List<Source> sources;
        private final List<LocalPlane.Point> places;
        private final List<Probe> probes;
        private final double[] unitsPerKg;
        private final Schedule schedule;
        private final Domain domain;
        private final WindGrid winds;
        private final int perHour;
        private final Progress progress;
        private final double slicesInAll;
        private int slicesDone;

        Run(List<Source> sources, List<Probe> probes, double[] unitsPerKg, int members, Progress progress) {
            this.sources = sources;
            this.probes = probes;
            this.unitsPerKg = unitsPerKg;
            this.progress = progress;
            places = sources.stream().map(source -> project(source.position())).toList();
            schedule = new Schedule(meteorology, places, probes);
            domain = Domain.around(
                    Stream.concat(places.stream(), probes.stream().map(Probe::place))
                            .toList(),
                    MARGIN_M);
            winds = new WindGrid(meteorology, domain);
            perHour = settings.particlesPerHourAmong(sources.size());
            slicesInAll = (double) members * schedule.slices().size();
        }

        double[][][] of(Member member) {
            Map<Long, double[][]> densities = new HashMap<>();
            List<Release> releases = List.of();
            long firstSlice = 0;
            for (long slice : schedule.slices()) {
                progress.report(slicesDone++ / slicesInAll, "following particles");
                if (!schedule.slices().contains(slice - 1)) {
                    firstSlice = slice;
                    releases = releases(slice);
                }
                Mixing mixing = mixing(winds.load(Schedule.middleS(slice), member));
                densities.put(slice, densities(releases, (int) (slice - firstSlice), mixing));
            }
            return IntStream.range(0, probes.size())
                    .mapToObj(p -> IntStream.range(0, probes.get(p).timeS().length)
                            .mapToObj(t -> mean(densities, p, t))
                            .toArray(double[][]::new))
                    .toArray(double[][][]::new);
        }

        private List<Release> releases(long firstSlice) {
            int parts = (perHour + MOST_PER_HOUR_IN_A_SWARM - 1) / MOST_PER_HOUR_IN_A_SWARM;
            List<Release> releases = new ArrayList<>();
            for (int source = 0; source < sources.size(); source++) {
                long key = Draws.bits(Draws.bits(settings.seed(), firstSlice), source);
                for (int part = 0; part < parts; part++) {
                    releases.add(
                            new Release(source, places.get(source), Draws.bits(key, part), (double) perHour / parts));
                }
            }
            return releases;
        }

        /** By probe and source. The parts are added in their order, whichever thread ran them. */
        private double[][] densities(List<Release> releases, int slice, Mixing mixing) {
            List<double[]> parts = releases.parallelStream()
                    .map(release -> release.run(slice, domain, winds, mixing, probes, settings.meanderMPerS()))
                    .toList();
            double[][] sums = new double[probes.size()][sources.size()];
            for (int part = 0; part < parts.size(); part++) {
                for (int p = 0; p < probes.size(); p++) {
                    sums[p][releases.get(part).source()] += parts.get(part)[p];
                }
            }
            return sums;
        }

        private double[] mean(Map<Long, double[][]> densities, int probe, int time) {
            double[] mean = new double[sources.size()];
            if (!schedule.covers(probe, time)) {
                Arrays.fill(mean, Double.NaN);
                return mean;
            }
            double timeS = probes.get(probe).timeS()[time];
            for (long slice = Schedule.first(timeS); slice <= Schedule.last(timeS); slice++) {
                double[] density = Objects.requireNonNull(densities.get(slice))[probe];
                // At a kg/h, a particle carries the inverse of the hourly count in kilograms.
                double weight = Schedule.weight(slice, timeS) * unitsPerKg[probe] / perHour;
                for (int source = 0; source < mean.length; source++) {
                    mean[source] += weight * density[source];
                }
            }
            return mean;
        }
    }
}
