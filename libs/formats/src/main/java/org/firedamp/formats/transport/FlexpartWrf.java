package org.firedamp.formats.transport;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.NetcdfFile;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The NetCDF output of FLEXPART-WRF (Brioude et al. 2013, GMD 6, 1889): a header file, and files of concentrations. The
 * header gives its releases' places in the weather model's metres, so they are not read.
 */
final class FlexpartWrf implements Format {
    private static final PlumeRows.Axes AXES =
            new PlumeRows.Axes("Time", "ageclass", "bottom_top", "south_north", "west_east");
    private static final String RELEASES = "releases";
    private static final String SPECIES = "species";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final List<String> OF_THE_RUN = List.of(
            "SIMULATION_START_DATE",
            "SIMULATION_START_TIME",
            "AVERAGING_TIME",
            "NUMRELEASES",
            "NSPEC",
            "OUTLON0",
            "OUTLAT0");

    /** @param marks what the header and each output of one run and domain have in common */
    record Header(Run run, List<String> marks, NavigableMap<Long, Long> spansRead) {
        /** Takes one file's times, unless they reach in among another's. */
        boolean takes(long[] times) {
            if (times.length == 0) {
                return true;
            }
            Map.Entry<Long, Long> before = spansRead.floorEntry(times[times.length - 1]);
            spansRead.put(times[0], times[times.length - 1]);
            return before == null || before.getValue() < times[0];
        }
    }

    private final @Nullable Header header;

    FlexpartWrf(@Nullable Header header) {
        this.header = header;
    }

    @Override
    public String name() {
        return "flexpart-wrf";
    }

    @Override
    public boolean recognises(Content content) {
        return Output.is(
                content,
                Limits.DEFAULT,
                root -> root.attributes().number("NUMRELEASES").isPresent()
                        && root.attributes().number("AVERAGING_TIME").isPresent());
    }

    @Override
    public Format among(List<Content> files, ReadOptions options) {
        List<Content> headers = files.stream()
                .filter(file -> Output.is(file, options.limits(), FlexpartWrf::isHeader))
                .toList();
        if (headers.size() > 1) {
            throw new UnusableContentException(
                    "The zip holds several header files. Send one run and one domain at a time.");
        }
        try (NetcdfFile file =
                NetcdfFile.open((headers.isEmpty() ? files : headers).get(0).file(), options.limits())) {
            Group root = file.root();
            if (Output.attribute(root, "AVERAGING_TIME") < 0 || moment(root, "END") < moment(root, "START")) {
                throw Output.backward();
            }
            if (headers.isEmpty() || files.size() == 1) {
                throw new UnusableContentException(
                        "FLEXPART-WRF keeps its grid and releases in a header file (header_d01.nc) and its"
                                + " concentrations in others (flxout_d01_*.nc), and "
                                + (headers.isEmpty() ? "the header is" : "those are")
                                + " missing. Send them together, in one zip.");
            }
            return new FlexpartWrf(new Header(run(root), marks(root), new TreeMap<>()));
        }
    }

    @Override
    public void read(Content content, ReadOptions options, Samples samples) {
        Output.requireTransport(options, samples);
        Header known = Objects.requireNonNull(header);
        try (NetcdfFile file = NetcdfFile.open(content.file(), options.limits())) {
            if (isHeader(file.root())) {
                PlumeRows.writeGrid(known.run(), samples);
            } else {
                readOutput(file.root(), known, samples);
            }
        }
    }

    private static void readOutput(Group root, Header header, Samples samples) {
        Variable field = root.variable("CONC")
                .orElseThrow(() -> new UnusableContentException(
                        "The file has no concentrations (CONC). Run it again with IOUT=1 or 3."));
        Run run = header.run();
        Optional<Dimension> releases = Output.find(field, RELEASES);
        Dimension species = Output.axis(field, SPECIES);
        long[] ends = Output.texts(root, "Times", AXES.time()).stream()
                .mapToLong(FlexpartWrf::millis)
                .toArray();
        if (!marks(root).equals(header.marks())
                || species.length() != run.species().size()
                || releases.filter(axis -> axis.length() != run.releases().size())
                        .isPresent()
                || !header.takes(ends)) {
            throw new UnusableContentException(
                    "The output is not of the header's run and domain, or repeats a time. Send one run and one domain at a time.");
        }
        new PlumeRows(run, AXES, samples)
                .write(run.plumes(releases.isPresent(), "IOUTPUTFOREACHREL", samples.findings()), ends, plume -> {
                    Slice part = Slice.of(List.of()).with(species, plume.species(), 1);
                    return new PlumeRows.Concentrations(
                            field,
                            releases.map(axis -> part.with(axis, plume.index(), 1))
                                    .orElse(part));
                });
    }

    private static boolean isHeader(Group root) {
        return root.variable("ZTOP").isPresent();
    }

    private static List<String> marks(Group root) {
        return OF_THE_RUN.stream().map(root.attributes()::text).toList();
    }

    private static Run run(Group root) {
        long start = moment(root, "START");
        List<String> species = Output.texts(root, "SPECIES", SPECIES);
        List<String> names = Output.releaseNames(root, "ReleaseName", RELEASES);
        List<Double> kg = Arrays.stream(Output.numbers(root, "ReleaseXMass", RELEASES, SPECIES))
                .boxed()
                .toList();
        double[] times = Output.numbers(root, "ReleaseTstart_end", RELEASES, "ReleaseStartEnd");
        if (times.length != 2 * names.size()) {
            throw Output.altered("lacks a start and an end for each release");
        }
        return new Run(
                start,
                Math.round(1000 * Output.attribute(root, "AVERAGING_TIME")),
                Arrays.stream(Output.numbers(root, "AGECLASS", AXES.age()))
                        .max()
                        .orElse(0),
                new OutputGrid(
                        Output.axis(Output.variable(root, "XLAT"), AXES.column())
                                .length(),
                        Output.numbers(root, "XLAT", AXES.row(), AXES.column()),
                        Output.numbers(root, "XLONG", AXES.row(), AXES.column()),
                        Output.numbers(root, "TOPOGRAPHY", AXES.row(), AXES.column()),
                        Output.numbers(root, "ZTOP", AXES.layer())),
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Release(
                                names.get(i),
                                null,
                                start + Math.round(1000 * times[2 * i]),
                                start + Math.round(1000 * times[2 * i + 1]),
                                kg.subList(i * species.size(), (i + 1) * species.size())))
                        .toList(),
                species);
    }

    private static long moment(Group root, String which) {
        return millis(String.format(
                Locale.ROOT,
                "%08d_%06d",
                Math.round(Output.attribute(root, "SIMULATION_" + which + "_DATE")),
                Math.round(Output.attribute(root, "SIMULATION_" + which + "_TIME"))));
    }

    private static long millis(String stamp) {
        try {
            return LocalDateTime.parse(stamp.strip(), STAMP)
                    .toInstant(ZoneOffset.UTC)
                    .toEpochMilli();
        } catch (DateTimeException e) {
            throw Output.altered(
                    "has the time " + UnusableContentException.quote(stamp) + ", not one such as 20180606_120000");
        }
    }
}
