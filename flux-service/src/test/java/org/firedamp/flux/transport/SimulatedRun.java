package org.firedamp.flux.transport;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;

/** The run that write_fixture.py makes up, and the plumes behind it. */
public final class SimulatedRun {
    /** The run names the first release after its source, and only places the second. */
    public static final Source A = new Source("shaft-a", new Position(46.0, 26.40));

    public static final Source B = new Source("shaft-b", new Position(46.0405, 26.45));
    public static final Position DOWNWIND = new Position(46.023, 26.745);
    public static final Position UPWIND = new Position(46.0, 26.23);
    public static final long START_S = Instant.parse("2018-06-06T03:00:00Z").getEpochSecond();

    private SimulatedRun() {}

    public static Observations rows() throws URISyntaxException {
        Path file =
                Path.of(SimulatedRun.class.getResource("simulated-flexpart.nc").toURI());
        try (ParsedDataset dataset = ParsedDataset.read(file, Kind.TRANSPORT, ReadOptions.NONE)) {
            List<Observations> chunks = new ArrayList<>();
            dataset.chunks().forEach(chunk -> chunks.add(chunk.decode()));
            return Observations.merge(chunks);
        }
    }

    /** What a steady kg/h adds at a place under 950 hPa of air, without any grid. */
    public static double ppbPerKgPerHour(Source source, Position place, double sinceStartS) {
        double north = (place.lat() - source.position().lat()) * 111_195;
        double east = (place.lon() - source.position().lon()) * 111_195 * Math.cos(Math.toRadians(46));
        double offAxis = Math.atan2(east, north) - Math.toRadians(75 + 30 * sinceStartS / 43_200);
        double width = 0.1 * Math.hypot(east, north) * Math.cos(offAxis);
        double kgPerM2 = Math.exp(-50 * Math.pow(Math.tan(offAxis), 2)) / (3600 * Math.sqrt(2 * Math.PI) * width * 5);
        return width < 0 ? 0 : 1e9 * (kgPerM2 / 16.043) / (95_000 / 9.80665 / 28.9647);
    }
}
