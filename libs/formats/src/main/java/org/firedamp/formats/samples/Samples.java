package org.firedamp.formats.samples;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link Format} puts what it reads. It opens a channel for each field, and then for each row sets the values
 * and calls {@link #addRow}. Only one chunk of rows is held at a time.
 */
public final class Samples {
    private static final int MAX_TEXT_LENGTH = 200;

    private final Kind kind;
    private final ReadOptions options;
    private final Findings findings = new Findings();
    private final ChunkAssembler assembler;
    private final Map<Field, Channel> channels = new EnumMap<>(Field.class);
    private final Map<Column, TextChannel> texts = new EnumMap<>(Column.class);
    private final Set<Field> everOpened = EnumSet.of(Field.TIME, Field.DATE, Field.START);
    private final long[] times = new long[ObservationCodec.CHUNK_ROWS];
    private final long[] lines = new long[ObservationCodec.CHUNK_ROWS];
    private int row;

    /** The chunks come in the file's order, each sorted within itself. */
    public Samples(Kind kind, ReadOptions options, Consumer<Observations> chunks) {
        this.kind = kind;
        this.options = options;
        this.assembler = new ChunkAssembler(kind, options, findings, chunks);
    }

    public Kind kind() {
        return kind;
    }

    public Findings findings() {
        return findings;
    }

    /**
     * Opens a field of numbers, before the first row.
     *
     * @param unit the file's unit, or null where it gives none; the sender's {@code unit.} option overrides it
     */
    public Channel open(Field field, String header, @Nullable Unit unit) {
        Unit given = options.unit(field);
        Unit known = given != null ? given : unit;
        if (known == null && field.isMeasured() && field != Field.TEMPERATURE_K && field != Field.PRESSURE_HPA) {
            known = assumedUnit(field, header);
        }
        Channel channel = new Channel(this, field, header, known, given != null);
        channels.put(field, channel);
        everOpened.add(field);
        return channel;
    }

    /** Opens a field that the format itself converts from the given unit, as when that depends on the date. */
    public Channel openConverted(Field field, String header, Unit unitInFile) {
        return open(field, header, unitInFile).alreadyConverted();
    }

    /** Opens {@code source} or {@code station}, and gives what sets it in the row being built. */
    public Consumer<String> openText(Field field, String header) {
        TextChannel channel = new TextChannel(header, new String[ObservationCodec.CHUNK_ROWS]);
        Arrays.fill(channel.values(), "");
        texts.put(field.column().orElseThrow(), channel);
        everOpened.add(field);
        return text -> {
            if (text.length() > MAX_TEXT_LENGTH) {
                throw new LimitExceededException(
                        "Column " + quote(header) + " holds a name of more than the limit of " + MAX_TEXT_LENGTH
                                + " characters: " + quote(text) + ". Give another column." + field.id() + ".");
            }
            channel.values()[row] = text;
        };
    }

    /** Completes a row. The line is its place in the file, for messages. */
    public void addRow(long line, long epochMillis) {
        lines[row] = line;
        times[row++] = epochMillis;
        if (row == times.length) {
            flush();
        }
    }

    /** Closes the channels of one file. The next file of an archive opens its own. */
    public void endFile() {
        flush();
        channels.values().forEach(channel -> channel.judge(findings));
        channels.clear();
        texts.clear();
    }

    /** After the last file. Refuses a dataset without rows, or without what its kind needs. */
    public SampleSummary finish() {
        for (Field field : Field.values()) {
            String header = options.header(field);
            if (!everOpened.contains(field) && ((header != null && !header.isEmpty()) || options.unit(field) != null)) {
                findings.warn("No column was read as " + field.id() + ", so its options were not used.");
            }
        }
        return assembler.finish();
    }

    /** Takes back the value of the row being built. */
    void unset(Field field) {
        Channel channel = channels.get(field);
        if (channel != null) {
            channel.set(Double.NaN);
        }
    }

    int row() {
        return row;
    }

    private void flush() {
        if (row > 0) {
            channels.values().forEach(channel -> channel.convert(row, lines, findings));
            assembler.add(Arrays.copyOf(times, row), lines, channels, texts);
            channels.values().forEach(Channel::clear);
            texts.values().forEach(channel -> Arrays.fill(channel.values(), ""));
            row = 0;
        }
    }

    /** Degrees go without saying, metres and m/s pass with a warning, and any other unit would be a guess. */
    private Unit assumedUnit(Field field, String header) {
        Unit unit = field.unit();
        if (unit == Unit.METRE || unit == Unit.METRE_PER_SECOND) {
            findings.warn("Column " + quote(header) + " has no unit and was read in " + unit.symbol() + ". Give unit."
                    + field.id() + " if that is wrong.");
        } else if (unit != Unit.DEGREE && unit != Unit.DECIBEL && unit != Unit.PERMIL) {
            throw FieldColumn.unitNeeded(field, header);
        }
        return unit;
    }

    record TextChannel(String header, String[] values) {}
}
