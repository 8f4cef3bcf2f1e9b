/** A forward Lagrangian particle model of the boundary layer. */
@NullMarked
package org.firedamp.science.particle;

import org.jspecify.annotations.NullMarked;
