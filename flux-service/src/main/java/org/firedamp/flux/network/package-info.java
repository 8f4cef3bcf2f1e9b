/** The inversion of a network of spectrometers as a job. */
@NullMarked
package org.firedamp.flux.network;

import org.jspecify.annotations.NullMarked;
