package org.firedamp.science.kriging;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.firedamp.science.plane.FlightPlane;

/**
 * The enhancement on an even grid from the ground to the plane's top, and the variogram that gave it.
 *
 * @param leftM the middles of the grid's columns
 * @param heightM the middles of its rows
 * @param enhancementPpm one row for each height
 */
public record KrigedPlane(
        SampleVariogram sampleVariogram,
        Variogram variogram,
        double[] leftM,
        double[] heightM,
        double[][] enhancementPpm) {

    private static final int COLUMNS = 100;
    private static final int ROWS = 50;

    public static KrigedPlane of(Cells cells, FlightPlane.Outline outline, KrigingSettings settings) {
        double widthM = outline.leftM() - outline.rightM();
        SampleVariogram sample = SampleVariogram.of(cells, widthM, outline.topM());
        Variogram variogram = sample.fit(widthM, outline.topM(), 3 * widestGapM(outline.levelsM()), settings);
        double[] leftM = middles(outline.rightM(), outline.leftM(), COLUMNS);
        double[] heightM = middles(0, outline.topM(), ROWS);
        return new KrigedPlane(
                sample, variogram, leftM, heightM, new OrdinaryKriging(cells, variogram).ppmAt(leftM, heightM));
    }

    /** The gap to the ground has a leg on one side only, so it counts double. */
    private static double widestGapM(double[] levelsM) {
        return IntStream.range(0, levelsM.length)
                .mapToDouble(i -> i == 0 ? 2 * levelsM[0] : levelsM[i] - levelsM[i - 1])
                .max()
                .orElseThrow();
    }

    private static double[] middles(double fromM, double toM, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> fromM + (toM - fromM) * (i + 0.5) / count)
                .toArray();
    }

    /** The paper's Eq. 2, with the wind and the air's density of each row's height. */
    public double kgPerHour(FlightPlane plane) {
        double areaM2 = (leftM[1] - leftM[0]) * (heightM[1] - heightM[0]);
        return IntStream.range(0, heightM.length)
                .mapToDouble(row ->
                        areaM2 * Arrays.stream(enhancementPpm[row]).sum() * plane.kgPerHourPerPpmM2(heightM[row]))
                .sum();
    }
}
