/** The methods for airborne methane columns and the spectra they come from. */
@NullMarked
package org.firedamp.flux.column;

import org.jspecify.annotations.NullMarked;
