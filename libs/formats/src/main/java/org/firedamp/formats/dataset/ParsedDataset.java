package org.firedamp.formats.dataset;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.formats.cf.NetcdfFormats;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.content.Unpacked;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.instrument.TextFormats;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.SampleSummary;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.transport.TransportFormats;

/** A file read to its end. Its rows wait in a temporary file, in order of time, until this is closed. */
public final class ParsedDataset implements AutoCloseable {
    /** The first that recognises a file reads it, so the plain tables come last. */
    private static final List<Format> FORMATS = Stream.of(
                    TransportFormats.ALL,
                    NetcdfFormats.ALL,
                    TextFormats.ALL,
                    List.of(PlainTable.WORKBOOK, PlainTable.TEXT))
            .<Format>flatMap(List::stream)
            .toList();

    private final ChunkFile file;
    private final String format;
    private final SampleSummary summary;
    private final Findings findings;
    private final List<ChunkFile.Entry> chunks;

    private ParsedDataset(ChunkFile file, List<Content> contents, Kind kind, ReadOptions options) {
        Format recognised = formatOf(contents).among(contents, options);
        List<ChunkFile.Entry> asRead = new ArrayList<>();
        EqualTimes equalTimes = new EqualTimes(kind);
        Samples samples = new Samples(kind, options, chunk -> {
            equalTimes.add(chunk);
            asRead.add(file.write(chunk));
        });
        for (Content content : contents) {
            try {
                samples.findings().enter(content);
                recognised.read(content, options, samples);
                samples.endFile();
            } catch (UnusableContentException e) {
                throw content.name().isEmpty() ? e : e.inFile(content.name());
            }
        }
        this.file = file;
        this.format = recognised.name();
        this.summary = samples.finish();
        this.findings = samples.findings();
        this.chunks = new ChunkSorter(file).sort(asRead);
        (chunks.equals(asRead) ? equalTimes : countAgain(kind)).warn(findings);
    }

    /**
     * Reads a file, which may be a gzip, or a zip of files in one format.
     *
     * @throws UnusableContentException if it cannot be read, or not without a guess
     * @throws LimitExceededException if it passes one of the options' limits
     */
    public static ParsedDataset read(Path upload, Kind kind, ReadOptions options) {
        ChunkFile file = new ChunkFile();
        try (Unpacked unpacked = Unpacked.of(upload, options.limits())) {
            return new ParsedDataset(file, unpacked.files(), kind, options);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    public String format() {
        return format;
    }

    public SampleSummary summary() {
        return summary;
    }

    public long rowsSkipped() {
        return findings.rowsSkipped();
    }

    public List<SkippedRows> skipped() {
        return findings.skipped();
    }

    public List<String> warnings() {
        return findings.warnings();
    }

    /** The rows, in order of time. Each chunk is loaded as it is reached, and they can be gone through again. */
    public Iterable<Chunk> chunks() {
        return () -> chunks.stream().map(file::read).iterator();
    }

    @Override
    public void close() {
        file.close();
    }

    private EqualTimes countAgain(Kind kind) {
        EqualTimes equalTimes = new EqualTimes(kind);
        chunks().forEach(chunk -> equalTimes.add(chunk.decode()));
        return equalTimes;
    }

    private static Format formatOf(List<Content> contents) {
        Format first = formatOf(contents.get(0));
        for (Content content : contents) {
            Format format = formatOf(content);
            if (!format.equals(first)) {
                throw new UnusableContentException(
                        "The zip mixes formats: " + quote(contents.get(0).name()) + " is " + first.name() + " and "
                                + quote(content.name()) + " is " + format.name() + ". Send them apart.");
            }
        }
        return first;
    }

    private static Format formatOf(Content content) {
        return FORMATS.stream()
                .filter(format -> format.recognises(content))
                .findFirst()
                .orElseThrow();
    }
}
