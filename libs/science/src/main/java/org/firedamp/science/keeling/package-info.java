/** A source's isotopic signature from a Keeling plot (Andersen et al. 2023, section 3.1). */
@NullMarked
package org.firedamp.science.keeling;

import org.jspecify.annotations.NullMarked;
