/** What a method of the science library needs to become a job. */
@NullMarked
package org.firedamp.flux.method;

import org.jspecify.annotations.NullMarked;
