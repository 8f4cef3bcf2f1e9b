/** The id by which one request is followed through all services. */
@NullMarked
package org.firedamp.service.trace;

import org.jspecify.annotations.NullMarked;
