/** Methane columns from spectra of reflected sunlight, by WFM-DOAS and the CO2 proxy (Krautwurst et al. 2021, A1). */
@NullMarked
package org.firedamp.science.doas;

import org.jspecify.annotations.NullMarked;
