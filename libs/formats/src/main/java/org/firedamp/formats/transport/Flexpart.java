package org.firedamp.formats.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.CfTime;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.NetcdfFile;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Samples;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** The NetCDF output of FLEXPART 10 (Pisso et al. 2019, GMD 12, 4955). */
final class Flexpart implements Format {
    private static final PlumeRows.Axes AXES =
            new PlumeRows.Axes("time", "nageclass", "height", "latitude", "longitude");
    private static final String RELEASES = "numpoint";
    /** A release in a wider box is an area, and its middle is no shaft. */
    private static final double WIDEST_POINT_DEG = 0.02;

    @Override
    public String name() {
        return "flexpart";
    }

    @Override
    public boolean recognises(Content content) {
        return Output.is(
                content,
                Limits.DEFAULT,
                root -> root.attributes().number("ldirect").isPresent()
                        && root.attributes().number("loutstep").isPresent());
    }

    @Override
    public Format among(List<Content> files, ReadOptions options) {
        if (files.size() > 1) {
            throw new UnusableContentException(
                    "The zip holds several FLEXPART outputs. Send each as a dataset of its own: a job takes several.");
        }
        return this;
    }

    @Override
    public void read(Content content, ReadOptions options, Samples samples) {
        Output.requireTransport(options, samples);
        try (NetcdfFile file = NetcdfFile.open(content.file(), options.limits())) {
            Group root = file.root();
            requireForwardMasses(root);
            CfTime clock = CfTime.of(Output.variable(root, "time"));
            Run run = run(root, clock, samples.findings());
            Dimension fields = Output.axis(concentration(root, 0), "pointspec");
            boolean apart = fields.length() == run.releases().size();
            if (!apart && fields.length() != 1) {
                throw Output.altered("has " + fields.length() + " fields for "
                        + run.releases().size() + " releases");
            }
            List<Run.Plume> plumes = run.plumes(apart, "IOUTPUTFOREACHRELEASE", samples.findings());
            PlumeRows.writeGrid(run, samples);
            new PlumeRows(run, AXES, samples)
                    .write(
                            plumes,
                            Arrays.stream(Output.numbers(root, "time", "time"))
                                    .mapToLong(end -> (long) clock.epochMillis(end))
                                    .toArray(),
                            plume -> new PlumeRows.Concentrations(
                                    concentration(root, plume.species()),
                                    Slice.of(List.of()).with(fields, apart ? plume.index() : 0, 1)));
        }
    }

    private static void requireForwardMasses(Group root) {
        if (Output.attribute(root, "ldirect") < 0) {
            throw Output.backward();
        }
        if (root.attributes().number("ind_source").orElse(1) != 1
                || root.attributes().number("mdomainfill").orElse(0) != 0) {
            throw new UnusableContentException(
                    "The run's releases are not masses in kg. Run it again with IND_SOURCE=1 and MDOMAINFILL=0.");
        }
        if (root.variable("spec001_mr").isEmpty()) {
            throw new UnusableContentException(
                    "The file has no concentrations (spec001_mr). Run it again with IOUT=1 or 3.");
        }
    }

    private static Variable concentration(Group root, int species) {
        return Output.variable(root, String.format(Locale.ROOT, "spec%03d_mr", species + 1));
    }

    private static Run run(Group root, CfTime clock, Findings findings) {
        OutputGrid grid = grid(root);
        List<String> names = Output.releaseNames(root, "RELCOM", RELEASES);
        List<String> species = IntStream.range(
                        0,
                        Output.axis(Output.variable(root, "RELXMASS"), "numspec")
                                .length())
                .mapToObj(kind -> concentration(root, kind).attributes().text("long_name"))
                .toList();
        List<Double> kg = Arrays.stream(Output.numbers(root, "RELXMASS", RELEASES, "numspec"))
                .boxed()
                .toList();
        double[] starts = Output.numbers(root, "RELSTART", RELEASES);
        double[] ends = Output.numbers(root, "RELEND", RELEASES);
        List<double[]> corners = Stream.of("RELLAT1", "RELLAT2", "RELLNG1", "RELLNG2")
                .map(name -> Output.numbers(root, name, RELEASES))
                .toList();
        long start = (long) clock.originMillis();
        List<Release> releases = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Position position = point(corners.get(0)[i], corners.get(1)[i], corners.get(2)[i], corners.get(3)[i], grid);
            if (position == null) {
                findings.warn(
                        "Some releases are not given as points inside the grid, so only their names can match them to sources.");
            }
            releases.add(new Release(
                    names.get(i),
                    position,
                    start + Math.round(1000 * starts[i]),
                    start + Math.round(1000 * ends[i]),
                    kg.subList(i * species.size(), (i + 1) * species.size())));
        }
        return new Run(
                start,
                Math.round(1000 * Output.attribute(root, "loutaver")),
                Arrays.stream(Output.numbers(root, "LAGE", AXES.age())).max().orElse(0),
                grid,
                releases,
                species);
    }

    /** Early versions of FLEXPART 10 write cells of the weather's grid here, though they call them degrees. */
    private static @Nullable Position point(double south, double north, double west, double east, OutputGrid grid) {
        double lat = (south + north) / 2;
        if (Math.abs(lat) > 90 || Math.max(Math.abs(north - south), Math.abs(east - west)) > WIDEST_POINT_DEG) {
            return null;
        }
        Position position = new Position(lat, Math.IEEEremainder((west + east) / 2, 360));
        return grid.spans(position) ? position : null;
    }

    private static OutputGrid grid(Group root) {
        Variable lat = Output.variable(root, AXES.row());
        Variable lon = Output.variable(root, AXES.column());
        Dimension columns = Output.axis(lon, AXES.column());
        Slice cells = Slice.of(List.of(Output.axis(lat, AXES.row()), columns));
        double[] lats = lat.numbers(cells);
        return new OutputGrid(
                columns.length(),
                lats,
                lon.numbers(cells),
                root.variable("ORO").map(ground -> ground.numbers(cells)).orElseGet(() -> new double[lats.length]),
                Output.numbers(root, AXES.layer(), AXES.layer()));
    }
}
