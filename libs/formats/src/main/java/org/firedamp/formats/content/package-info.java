/** What every reader shares: unpacking, limits, refusals, and the account of what was left out. */
@NullMarked
package org.firedamp.formats.content;

import org.jspecify.annotations.NullMarked;
