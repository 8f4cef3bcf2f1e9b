/** The two methods for tracks that are not level: binned mass balance and single transect (Förster et al. 2025). */
@NullMarked
package org.firedamp.science.crossing;

import org.jspecify.annotations.NullMarked;
