/** Scores of the methods on simulated flights. */
@NullMarked
package org.firedamp.science.validation;

import org.jspecify.annotations.NullMarked;
