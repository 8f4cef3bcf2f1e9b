package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigure;

/** What one annual figure of a facility says about those of its sources that were measured, or why it says nothing. */
sealed interface Portion {
    record None(String why) implements Portion {}

    /**
     * @param measured with {@code of}, the share of the figure that counts, in shafts
     * @param of also the number of equal shafts whose swings in time the figure averages
     */
    record Some(AnnualFigure figure, int measured, int of, List<String> caveats) implements Portion {
        BottomUp.AnnualShare share() {
            return new BottomUp.AnnualShare(figure, (double) measured / of);
        }
    }

    static Portion of(AnnualFigure figure, List<Source> measured, List<Source> all) {
        if (!figure.sources().isEmpty()) {
            return ownFigures(figure, measured);
        }
        return Split.of(figure.facility(), measured, all)
                .<Portion>map(split -> new Some(figure, split.measured(), split.of(), split.caveats()))
                .orElseGet(() -> new None("The annual figure of " + figure.facility()
                        + " is split over its ventilation shafts, and none of them was measured."));
    }

    private static Portion ownFigures(AnnualFigure figure, List<Source> measured) {
        Map<String, AnnualFigure.OfSource> held =
                figure.sources().stream().collect(Collectors.toMap(AnnualFigure.OfSource::source, own -> own));
        List<AnnualFigure.OfSource> own = new ArrayList<>();
        double squares = 0;
        for (Source source : measured) {
            AnnualFigure.OfSource found = held.get(source.id());
            if (found == null) {
                return new None("The latest import that holds " + figure.facility() + " in " + figure.year()
                        + " has no figure for " + source.id() + ".");
            }
            own.add(found);
            squares += found.rateKgPerHour() * found.rateKgPerHour();
        }
        AnnualFigure sum = figure.summing(own);
        // Kish's effective number: a large shaft beside small ones swings nearly as much as it does alone.
        int shafts = squares == 0 ? 1 : (int) Math.round(sum.rateKgPerHour() * sum.rateKgPerHour() / squares);
        return new Some(sum, shafts, shafts, List.of("Each source is set against its own figure."));
    }
}
