/** The temporary folder, in which uploads wait. */
@NullMarked
package org.firedamp.service.scratch;

import org.jspecify.annotations.NullMarked;
