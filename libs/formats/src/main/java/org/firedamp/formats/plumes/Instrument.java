package org.firedamp.formats.plumes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.firedamp.formats.vocabulary.Names;

/**
 * What saw a plume, under one name whoever published it.
 *
 * @param isCoarse whether its pixels are about 500 m or more, too large to tell which shaft a plume comes from
 */
public record Instrument(String name, boolean isCoarse) {
    private record Known(Pattern spellings, Instrument instrument) {
        Known(String spellings, String name, boolean isCoarse) {
            this(Pattern.compile(spellings), new Instrument(name, isCoarse));
        }
    }

    private static final List<Known> KNOWN = List.of(
            new Known("tropomi|sentinel5p|^s5p", "TROPOMI", true),
            new Known("sentinel3|^s3[a-d]?$", "Sentinel-3", true),
            new Known("viirs", "VIIRS", true),
            new Known("^goes", "GOES", true),
            new Known("sentinel2|^s2[a-d]?$", "Sentinel-2", false),
            new Known("landsat|^lc0[89]$", "Landsat", false),
            new Known("^emit|^emi$", "EMIT", false),
            new Known("enmap", "EnMAP", false),
            new Known("prisma", "PRISMA", false),
            new Known("tanager|^tan$", "Tanager", false),
            new Known("ghgsat", "GHGSat", false),
            new Known("worldview", "WorldView-3", false),
            new Known("avirisng|^ang$", "AVIRIS-NG", false),
            new Known("aviris3|^av3$", "AVIRIS-3", false),
            new Known("^gao$", "GAO", false));

    static Optional<Instrument> named(String spelling) {
        String key = Names.key(spelling);
        return KNOWN.stream()
                .filter(known -> known.spellings().matcher(key).find())
                .map(Known::instrument)
                .findFirst();
    }
}
