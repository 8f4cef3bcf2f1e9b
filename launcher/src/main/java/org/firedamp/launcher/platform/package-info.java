/** The database and the four services in one process. */
@NullMarked
package org.firedamp.launcher.platform;

import org.jspecify.annotations.NullMarked;
