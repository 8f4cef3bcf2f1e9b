/** A basin's total from years of satellite columns, by the wind-assigned anomaly of Tu et al. (2022). */
@NullMarked
package org.firedamp.science.satellite;

import org.jspecify.annotations.NullMarked;
