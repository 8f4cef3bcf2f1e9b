package org.firedamp.science.gaussian;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.firedamp.science.plane.FlightPlane;

/** The bounds of the search, as the plumes with every parameter at its least and at its most. */
public record SearchBox(GaussianPlume least, GaussianPlume most) {

    /**
     * Up to the plane's whole size, with a centre up to half a plane outside. A plume much thinner than the legs'
     * spacing is left out: between two legs it could be of any strength.
     */
    public static SearchBox around(FlightPlane.Outline flown) {
        double widthM = flown.leftM() - flown.rightM();
        return new SearchBox(
                new GaussianPlume(
                        0, widthM / 100, flown.topM() / flown.levelsM().length / 3, 0, flown.rightM() - widthM / 2),
                new GaussianPlume(
                        Double.POSITIVE_INFINITY,
                        widthM,
                        flown.topM(),
                        1.5 * flown.topM(),
                        flown.leftM() + widthM / 2));
    }

    SearchBox noThinnerThan(double sigmaYM, double sigmaZM) {
        return new SearchBox(
                new GaussianPlume(
                        0,
                        Math.max(least.sigmaYM(), sigmaYM),
                        Math.max(least.sigmaZM(), sigmaZM),
                        least.heightM(),
                        least.leftM()),
                most);
    }

    /** Plumes centred anywhere in the flown area, of any width, that hold a tenth to thrice the methane seen. */
    public List<GaussianPlume> starts(FlightPlane plane, int count) {
        FlightPlane.Outline flown = plane.outline();
        double seenPpmM2 = plane.layersKgPerHour() / plane.kgPerHourPerPpmM2(flown.topM() / 2);
        SplittableRandom random = new SplittableRandom(plane.settings().seed());
        return Stream.generate(() -> new GaussianPlume(
                        seenPpmM2 * random.nextDouble(0.1, 3),
                        logUniform(random, least.sigmaYM(), most.sigmaYM()),
                        logUniform(random, least.sigmaZM(), most.sigmaZM()),
                        random.nextDouble(flown.topM()),
                        random.nextDouble(flown.rightM(), flown.leftM())))
                .limit(count)
                .toList();
    }

    private static double logUniform(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
