/** Estimation jobs, asynchronous, on any number of workers. */
@NullMarked
package org.firedamp.flux;

import org.jspecify.annotations.NullMarked;
