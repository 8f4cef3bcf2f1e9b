package org.firedamp.science.crossing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firedamp.science.curtain.CrossingPlane;
import org.firedamp.science.curtain.CrossingSurvey;

/** A survey with the vertical shapes that it allows: where both methods start. */
final class Analysis {
    private static final int REPRESENTATIVES = 60;

    final CrossingSurvey survey;
    final List<CrossingPlane> planes;
    final ShapePrior prior;
    final ShapeFit fit;
    final List<ShapePrior.Shape> likelyShapes;
    final List<MeanProfile> profiles;

    Analysis(CrossingSurvey survey, ShapePrior prior, List<ShapePrior.Shape> shapes, Runnable heartbeat) {
        this.survey = survey;
        this.prior = prior;
        planes = survey.planes();
        fit = new ShapeFit(planes, shapes, heartbeat);
        likelyShapes = fit.representatives(REPRESENTATIVES);
        profiles = IntStream.range(0, planes.size())
                .mapToObj(plane -> new MeanProfile(likelyShapes, plane))
                .toList();
    }

    /** The index, among all crossings, of a plane's first. */
    int first(int plane) {
        return planes.subList(0, plane).stream()
                .mapToInt(before -> before.crossings().size())
                .sum();
    }

    /** The share of the rate that a crossing should see in a metre of height. */
    double perM(int crossing) {
        return fit.mean(shape -> shape.perM()[crossing]);
    }

    /** The share of the rate that passes under a plane's lowest crossing. */
    double below(int plane) {
        return profiles.get(plane).below(heightsM(plane).min().orElseThrow());
    }

    double above(int plane) {
        return profiles.get(plane).above(heightsM(plane).max().orElseThrow());
    }

    private DoubleStream heightsM(int plane) {
        return planes.get(plane).crossings().stream().flatMapToDouble(crossing -> Arrays.stream(crossing.heightsM()));
    }
}
