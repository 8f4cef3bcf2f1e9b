/** The kriging mass balance as a job. */
@NullMarked
package org.firedamp.flux.kriging;

import org.jspecify.annotations.NullMarked;
