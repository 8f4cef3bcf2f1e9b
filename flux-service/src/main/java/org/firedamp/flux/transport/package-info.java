/** Sensitivities from a job's transport datasets, in place of the particle model. */
@NullMarked
package org.firedamp.flux.transport;

import org.jspecify.annotations.NullMarked;
