/** The flux through tracks of airborne methane columns (Krautwurst et al. 2021). */
@NullMarked
package org.firedamp.science.column;

import org.jspecify.annotations.NullMarked;
