/** Simulated flights through plumes of known rate. */
@NullMarked
package org.firedamp.science.simulation;

import org.jspecify.annotations.NullMarked;
