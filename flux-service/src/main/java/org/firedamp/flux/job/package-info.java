/** Jobs: taking them, running them once, and keeping their results. */
@NullMarked
package org.firedamp.flux.job;

import org.jspecify.annotations.NullMarked;
