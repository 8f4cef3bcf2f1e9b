/** The platform's own Prometheus metrics, and who may read them. */
@NullMarked
package org.firedamp.service.metrics;

import org.jspecify.annotations.NullMarked;
