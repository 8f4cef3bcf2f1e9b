package org.firedamp.formats.grid;

import java.nio.file.Path;
import java.util.List;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.Unpacked;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.NetcdfFile;

/** Reads a gridded methane inventory: one NetCDF file, or a zip of several on the same cells. */
public final class GridReader {

    /**
     * What was read.
     *
     * @param layers those that have a value somewhere; the sink may have been given others, all NaN
     * @param values the cells of all layers that have one, and the point sources
     */
    public record Contents(Lattice lattice, List<Layer> layers, long values, Findings findings) {}

    private GridReader() {}

    public static Contents read(Path path, GridOptions options, Limits limits, GridSink sink) {
        Gathering gathering = new Gathering(options, sink);
        try (Unpacked unpacked = Unpacked.of(path, limits)) {
            List<Content> grids =
                    unpacked.files().stream().filter(NetcdfFile::recognises).toList();
            if (grids.isEmpty()) {
                throw new UnusableContentException(
                        "The file is not NetCDF. Send the inventory's .nc file, or a zip of such files.");
            }
            for (Content content : unpacked.files()) {
                if (grids.contains(content)) {
                    read(content, limits, gathering);
                } else if (content.name().matches("(?i).*\\.nc4?")) {
                    throw new UnusableContentException("A file of the zip is not NetCDF. Download it again.")
                            .inFile(content.name());
                }
            }
        }
        return gathering.finish();
    }

    private static void read(Content content, Limits limits, Gathering gathering) {
        try (NetcdfFile file = NetcdfFile.open(content.file(), limits)) {
            if (SourceList.recognises(file.root())) {
                new SourceList(file.root(), content.name(), limits, gathering).read();
            } else {
                Maps.read(file.root(), content.name(), gathering);
            }
        } catch (UnusableContentException e) {
            throw content.name().isEmpty() ? e : e.inFile(content.name());
        }
    }
}
