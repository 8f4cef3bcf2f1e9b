/** Errors as RFC 9457 problem details that name the cause, the place and the remedy. */
@NullMarked
package org.firedamp.service.problem;

import org.jspecify.annotations.NullMarked;
