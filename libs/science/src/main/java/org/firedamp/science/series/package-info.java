/** Arithmetic on columns of samples in time. */
@NullMarked
package org.firedamp.science.series;

import org.jspecify.annotations.NullMarked;
