/** The command line. */
@NullMarked
package org.firedamp.launcher;

import org.jspecify.annotations.NullMarked;
