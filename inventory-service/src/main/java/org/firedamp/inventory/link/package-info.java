/** One mine across registers: links between facilities, and doubts about their positions. */
@NullMarked
package org.firedamp.inventory.link;

import org.jspecify.annotations.NullMarked;
