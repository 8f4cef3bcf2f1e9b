package org.firedamp.science.keeling;

/** The two ratios, with the range of Upper Silesian coal (Stanisavljevic 2021, as given by Andersen et al. 2023). */
enum Isotope {
    CARBON("d13c", "δ13C", -59.4, -41.0, 0.1, 150),
    HYDROGEN("d2h", "δ2H", -218, -142, 2, 600);

    final String id;
    final String symbol;
    final double coalLowerPermil;
    final double coalUpperPermil;

    /** Of a good laboratory. It weighs the two axes against each other where no error is given. */
    final double nominalErrorPermil;

    /** No natural methane is further from zero, so such a value is a fill value or a dropout. */
    final double furthestPermil;

    Isotope(
            String id,
            String symbol,
            double coalLowerPermil,
            double coalUpperPermil,
            double nominalErrorPermil,
            double furthestPermil) {
        this.id = id;
        this.symbol = symbol;
        this.coalLowerPermil = coalLowerPermil;
        this.coalUpperPermil = coalUpperPermil;
        this.nominalErrorPermil = nominalErrorPermil;
        this.furthestPermil = furthestPermil;
    }
}
