package org.firedamp.inventory.ogc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.Basis;
import org.firedamp.inventory.register.InventoryType;

/** The one of a site's annual figures that a map shows. */
final class Headline {
    static final String YEAR = "The latest year with a reported figure, or else with a modelled one.";
    static final String EMISSION = "Methane in that year, by that inventory.";

    /** In the order in which a mine's report takes them. */
    private static final List<InventoryType> MOST_OFFICIAL = List.of(InventoryType.E_PRTR, InventoryType.POINTS);

    private Headline() {}

    static Optional<AnnualFigure> of(Stream<AnnualFigure> figures) {
        return figures.min(Comparator.comparing((AnnualFigure figure) -> figure.basis() != Basis.REPORTED)
                .thenComparing(AnnualFigure::year, Comparator.reverseOrder())
                .thenComparing(figure -> !MOST_OFFICIAL.contains(figure.type()))
                .thenComparing(AnnualFigure::type));
    }
}
