package org.firedamp.science.column;

/**
 * How the plumes lie at one track.
 *
 * @param turnDeg from the measured wind to the plumes' axes, to the left
 * @param spread a young plume's standard deviation across the wind over its distance
 */
record Layout(double turnDeg, double spread) {
    static final Layout EXPECTED = new Layout(0, 0.1);
}
