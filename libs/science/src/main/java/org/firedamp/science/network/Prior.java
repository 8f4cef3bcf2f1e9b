package org.firedamp.science.network;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Source;

/**
 * The unknowns, which are the job's sources and then their neighbours, and what is believed of them beforehand.
 *
 * @param targets how many of the unknowns are the job's sources
 * @param spreadKgPerHour the inverse of the paper's weights W: the prior, with a floor so that a zero prior can rise
 * @param given false if no source has a prior above zero, so that all are taken as equal
 */
record Prior(List<Source> unknowns, int targets, double[] kgPerHour, double[] spreadKgPerHour, boolean given) {
    /** A large shaft of Upper Silesia. It only sets what counts as seen, since the data gives the level. */
    private static final double USUAL_KG_PER_HOUR = 1000;

    private static final double FLOOR_SHARE = 0.2;

    static Prior of(List<Source> unknowns, int targets, Map<String, Double> known) {
        double meanKgPerHour = unknowns.subList(0, targets).stream()
                .filter(source -> known.containsKey(source.id()))
                .mapToDouble(source -> known.getOrDefault(source.id(), 0.0))
                .average()
                .orElse(0);
        boolean given = meanKgPerHour > 0;
        double usual = given ? meanKgPerHour : USUAL_KG_PER_HOUR;
        double[] rates = new double[unknowns.size()];
        double[] spreads = new double[unknowns.size()];
        for (int j = 0; j < rates.length; j++) {
            Double rate = given ? known.get(unknowns.get(j).id()) : null;
            // A neighbour that the prior leaves out may be the same shaft under another register's name.
            rates[j] = rate != null ? rate : given && j >= targets ? 0 : usual;
            spreads[j] = rate != null ? Math.max(rate, FLOOR_SHARE * usual) : 2 * usual;
        }
        return new Prior(unknowns, targets, rates, spreads, given);
    }

    int size() {
        return kgPerHour.length;
    }

    int[] targetIndices() {
        return IntStream.range(0, targets).toArray();
    }

    List<String> ids(int[] indices) {
        return IntStream.of(indices).mapToObj(j -> unknowns.get(j).id()).toList();
    }
}
