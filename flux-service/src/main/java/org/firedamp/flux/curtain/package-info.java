/** The curtain mass balance as a job. */
@NullMarked
package org.firedamp.flux.curtain;

import org.jspecify.annotations.NullMarked;
