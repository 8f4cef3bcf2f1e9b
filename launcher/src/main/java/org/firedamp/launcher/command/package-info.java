/** The commands that work against a gateway. They use only its public API, and start no service. */
@NullMarked
package org.firedamp.launcher.command;

import org.jspecify.annotations.NullMarked;
