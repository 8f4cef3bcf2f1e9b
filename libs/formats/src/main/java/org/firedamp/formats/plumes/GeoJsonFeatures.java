package org.firedamp.formats.plumes;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.Head;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Streams a FeatureCollection. Of a geometry only a point is kept: a plume's outline does not show its origin. */
final class GeoJsonFeatures {
    private static final int LONGEST_TEXT = 100_000;
    private static final int MOST_PROPERTIES = 500;
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4}[-/]\\d\\d[-/]\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?))? ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");

    // Python writes NaN for a missing number.
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(LONGEST_TEXT)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private GeoJsonFeatures() {}

    static boolean isJson(Content content) {
        return Head.of(content)
                .find(Pattern.compile("\\S"))
                .filter(first -> first.group().equals("{"))
                .isPresent();
    }

    static void forEach(Content content, ReadOptions options, Consumer<PlumeRow> action) {
        try (Reader text = withoutByteOrderMark(Head.reader(content, options));
                JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            forEachField(parser, name -> {
                if (name.equals("features") && parser.hasToken(JsonToken.START_ARRAY)) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        action.accept(feature(parser));
                    }
                }
            });
            if (parser.nextToken() != null) {
                throw new UnusableContentException(
                                "More follows the first JSON object. Send one FeatureCollection at a time.")
                        .atLine(parser.currentTokenLocation().getLineNr());
            }
        } catch (JacksonException e) {
            UnusableContentException refusal =
                    new UnusableContentException("The JSON is broken or cut short. Download the file again.", e);
            throw e.getLocation() == null
                    ? refusal
                    : refusal.atLine(e.getLocation().getLineNr());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reader withoutByteOrderMark(Reader text) throws IOException {
        Reader buffered = new BufferedReader(text);
        buffered.mark(1);
        if (buffered.read() != '\ufeff') {
            buffered.reset();
        }
        return buffered;
    }

    private static Feature feature(JsonParser parser) {
        long line = parser.currentTokenLocation().getLineNr();
        ObjectNode properties = JSON.createObjectNode();
        double[] point = {Double.NaN, Double.NaN};
        forEachField(parser, part -> {
            if (part.equals("properties")) {
                forEachField(parser, name -> {
                    if (parser.currentToken().isScalarValue() && properties.size() < MOST_PROPERTIES) {
                        properties.set(name, JSON.readTree(parser));
                    }
                });
            } else if (part.equals("geometry")) {
                forEachField(parser, name -> {
                    if (name.equals("coordinates") && parser.hasToken(JsonToken.START_ARRAY)) {
                        readPoint(parser, point);
                    }
                });
            }
        });
        return new Feature(line, properties, point[1], point[0]);
    }

    private static void readPoint(JsonParser parser, double[] point) {
        for (int axis = 0; parser.nextToken() != JsonToken.END_ARRAY; axis++) {
            if (axis < point.length && parser.currentToken().isNumeric()) {
                point[axis] = parser.getDoubleValue();
            }
            parser.skipChildren();
        }
    }

    /** Calls the reader with the parser at each value of an object, and passes over whatever it leaves unread. */
    private static void forEachField(JsonParser parser, Consumer<String> reader) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            parser.skipChildren();
            return;
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            reader.accept(name);
            parser.skipChildren();
        }
    }

    private record Feature(long line, JsonNode properties, double pointLat, double pointLon) implements PlumeRow {
        @Override
        public boolean has(String column) {
            return properties.has(column);
        }

        @Override
        public String text(String column) {
            return properties.hasNonNull(column)
                    ? properties.get(column).asString().strip()
                    : "";
        }

        @Override
        public double number(String column) {
            try {
                return Double.parseDouble(text(column));
            } catch (NumberFormatException none) {
                return Double.NaN;
            }
        }

        @Override
        public @Nullable Instant time(String column) {
            Matcher parts = TIME.matcher(text(column));
            try {
                return parts.matches()
                        ? LocalDate.parse(parts.group(1).replace('/', '-'))
                                .atTime(parts.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(parts.group(2)))
                                .toInstant(parts.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(3)))
                                .truncatedTo(ChronoUnit.MILLIS)
                        : null;
            } catch (DateTimeException none) {
                return null;
            }
        }
    }
}
