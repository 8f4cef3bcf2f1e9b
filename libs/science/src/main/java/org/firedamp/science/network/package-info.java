/** Rates from a network of column spectrometers (Luther et al. 2022). */
@NullMarked
package org.firedamp.science.network;

import org.jspecify.annotations.NullMarked;
