package org.firedamp.inventory.ogc;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.Basis;

/** The one of a site's annual figures that a map shows. */
final class Headline {
    static final String YEAR = "The latest year with a reported figure, or else with a modelled one.";
    static final String EMISSION = "Methane in that year, by that inventory.";

    private Headline() {}

    /** Within a year the registers rank as they are declared, E-PRTR first. */
    static Optional<AnnualFigure> of(Stream<AnnualFigure> figures) {
        return figures.min(Comparator.comparing((AnnualFigure figure) -> figure.basis() != Basis.REPORTED)
                .thenComparing(AnnualFigure::year, Comparator.reverseOrder())
                .thenComparing(AnnualFigure::type));
    }
}
