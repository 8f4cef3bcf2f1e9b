/** The inverse Gaussian as a job. */
@NullMarked
package org.firedamp.flux.gaussian;

import org.jspecify.annotations.NullMarked;
