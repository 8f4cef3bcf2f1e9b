package org.firedamp.formats.grid;

/** Takes a grid as it is read. What it has taken is void if the reading then fails. */
public interface GridSink {
    /** A layer's windows do not overlap, and cells that none holds emit nothing. NaN is a cell with no value. */
    void cells(Lattice lattice, Layer layer, Window window, float[] kgPerHour);

    /** A source that the inventory places exactly. The longitude lies from -180 to 180. */
    void point(Layer layer, double lat, double lon, double kgPerHour);
}
