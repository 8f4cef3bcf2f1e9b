/** Whether a measured rate and a reported one disagree, pair by pair and over many pairs. */
@NullMarked
package org.firedamp.science.comparison;

import org.jspecify.annotations.NullMarked;
