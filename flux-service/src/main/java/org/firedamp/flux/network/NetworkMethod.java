package org.firedamp.flux.network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.flux.flight.RegionalWinds;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.flux.method.RegionSettings;
import org.firedamp.flux.transport.OutsideTransport;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.network.InversionSettings;
import org.firedamp.science.network.Network;
import org.firedamp.science.network.NetworkDiagnostics;
import org.firedamp.science.network.NetworkInversion;
import org.firedamp.science.network.NetworkResult;
import org.firedamp.science.network.NetworkSettings;
import org.firedamp.science.particle.Meteorology;
import org.firedamp.science.particle.MeteorologySettings;
import org.firedamp.science.particle.ParticleModel;
import org.firedamp.science.particle.ParticleSettings;
import org.firedamp.science.transport.Transport;
import org.springframework.stereotype.Component;

@Component
class NetworkMethod implements EstimationMethod {
    /** The longest travel time between stations, the oldest particle, and a gap in the winds. */
    private static final Duration WIND_MARGIN = Duration.ofHours(8 + 12 + 6);

    record Settings(
            NetworkSettings network,
            MeteorologySettings meteorology,
            ParticleSettings particles,
            InversionSettings inversion) {}

    @Override
    public String id() {
        return "column-network-inversion";
    }

    @Override
    public String description() {
        return "Rates from the XCH4 of spectrometers upwind and downwind of a basin (Luther et al. 2022). The total of"
                + " the sources, then each source.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                new Input(StationRows.KIND, true, "Two or more spectrometers, in one dataset or several."),
                new Input("wind", false, "Lidars or a reanalysis, from some hours before the spectrometers start."),
                new Input(
                        "transport",
                        false,
                        "FLEXPART output or a table of sensitivities, in place of the particle model."));
    }

    @Override
    public List<Record> defaults() {
        return List.of(
                NetworkSettings.DEFAULTS,
                MeteorologySettings.DEFAULTS,
                ParticleSettings.DEFAULTS,
                InversionSettings.DEFAULTS,
                RegionSettings.NONE);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        return run(
                data,
                new Settings(
                        parameters.get(NetworkSettings.class),
                        parameters.get(MeteorologySettings.class),
                        parameters.get(ParticleSettings.class),
                        parameters.get(InversionSettings.class)),
                progress);
    }

    static Outcome run(MethodData data, Settings settings, Progress progress) {
        StationRows stations = new StationRows(data);
        Double givenGroundM = settings.meteorology().groundElevationM();
        OptionalDouble groundM = givenGroundM != null ? OptionalDouble.of(givenGroundM) : stations.groundElevationM();
        RegionalWinds winds = RegionalWinds.read(
                data,
                Objects.requireNonNullElse(settings.network().start(), stations.first())
                        .minus(WIND_MARGIN),
                Objects.requireNonNullElse(settings.network().end(), stations.last())
                        .plus(WIND_MARGIN),
                groundM.isPresent() ? groundM.getAsDouble() : null);
        Network network = new Network(data.sources(), data.neighbours(), data.priorKgPerHour(), stations.series());
        Meteorology meteorology = new Meteorology(winds.series(), network.centre(), settings.meteorology());
        if (!meteorology.hasWind() && !winds.unused().isEmpty()) {
            throw new MethodFailure("The wind dataset " + winds.unused().get(0).label()
                    + " has no row near the spectrometers' times. Check the timezone and dateOrder of each upload.");
        }

        OutsideTransport outside = OutsideTransport.of(data).orElse(null);
        Transport transport = outside != null ? outside : new ParticleModel(meteorology, settings.particles());
        NetworkResult result;
        try {
            result = NetworkInversion.estimate(
                    network, meteorology, transport, settings.network(), settings.inversion(), progress);
        } catch (MethodFailure failure) {
            throw outside == null ? failure : outside.explaining(failure);
        }
        List<Flag> flags = flags(winds, givenGroundM == null ? groundM : OptionalDouble.empty());
        flags.addAll(stations.flags());
        return new Outcome(
                result.estimates().stream()
                        .map(estimate -> estimate.withFlags(flags))
                        .toList(),
                Stream.concat(
                                found(result.diagnostics()).stream(),
                                outside == null ? Stream.empty() : outside.found().stream())
                        .toList(),
                List.of(result.diagnostics()),
                stations
                        .datasetsOf(result.diagnostics().stations().stream()
                                .filter(station -> !station.role().equals("unused"))
                                .map(NetworkDiagnostics.StationUse::station)
                                .collect(Collectors.toSet()))
                        .stream()
                        .map(MethodData.Dataset::id)
                        .toList());
    }

    private static List<Flag> flags(RegionalWinds winds, OptionalDouble groundOfStationsM) {
        List<Flag> flags = new ArrayList<>(winds.flags());
        winds.unused()
                .forEach(dataset -> flags.add(Flag.of(
                        "dataset-unused",
                        "The dataset " + dataset.label()
                                + " has no row near the spectrometers' times, and was not used. Check its timezone.")));
        if (winds.fromAltitude() && groundOfStationsM.isPresent()) {
            flags.add(new Flag(
                    "ground-from-stations",
                    "The winds' altitudes were counted from the lowest station. Give groundElevationM if the basin lies"
                            + " elsewhere.",
                    groundOfStationsM.getAsDouble(),
                    null,
                    "m"));
        }
        return flags;
    }

    private static List<String> found(NetworkDiagnostics diagnostics) {
        List<String> found = new ArrayList<>();
        diagnostics
                .pairs()
                .forEach(pair -> found.add(String.format(
                        Locale.ROOT,
                        "%s against the background of %s from %s to %s, with a travel time of %.1f h.",
                        pair.downwind(),
                        pair.upwind(),
                        pair.start(),
                        pair.end(),
                        pair.travelTimeS() / 3600)));
        found.add(String.format(
                Locale.ROOT,
                "Degrees of freedom: %.1f. Groups that cannot be told apart: %d. Sources not seen: %d.",
                diagnostics.degreesOfFreedom(),
                diagnostics.groups().size(),
                diagnostics.notSeen().size()));
        return found;
    }
}
