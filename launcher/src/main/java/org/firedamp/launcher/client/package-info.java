/** A client of the public API. */
@NullMarked
package org.firedamp.launcher.client;

import org.jspecify.annotations.NullMarked;
