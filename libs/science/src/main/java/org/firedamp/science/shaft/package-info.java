/** Emission rates from a ventilation shaft's own methane and air flow sensors. */
@NullMarked
package org.firedamp.science.shaft;

import org.jspecify.annotations.NullMarked;
