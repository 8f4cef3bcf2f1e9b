/** The mass balance through a kriged plane (Andersen et al. 2023). */
@NullMarked
package org.firedamp.science.kriging;

import org.jspecify.annotations.NullMarked;
