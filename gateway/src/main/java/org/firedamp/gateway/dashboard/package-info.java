/** Serves the dashboard's files, and what it needs to know before it has a key. */
@NullMarked
package org.firedamp.gateway.dashboard;

import org.jspecify.annotations.NullMarked;
