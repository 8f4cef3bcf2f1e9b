/** Writing for people and for scripts, so that no text from a file can steer a terminal. */
@NullMarked
package org.firedamp.launcher.terminal;

import org.jspecify.annotations.NullMarked;
