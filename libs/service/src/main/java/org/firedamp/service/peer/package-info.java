/** Calls from one service to another, and the messages they exchange. */
@NullMarked
package org.firedamp.service.peer;

import org.jspecify.annotations.NullMarked;
