/** What mines report, what was measured, and whether the two agree. */
@NullMarked
package org.firedamp.inventory;

import org.jspecify.annotations.NullMarked;
