/** A drone's flight on one vertical plane across the wind: what kriging and the inverse Gaussian share. */
@NullMarked
package org.firedamp.science.plane;

import org.jspecify.annotations.NullMarked;
