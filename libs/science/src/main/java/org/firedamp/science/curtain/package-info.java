/** The mass balance through curtains of stacked flight legs (Förster et al. 2025). */
@NullMarked
package org.firedamp.science.curtain;

import org.jspecify.annotations.NullMarked;
