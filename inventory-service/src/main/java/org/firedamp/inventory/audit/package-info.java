/** The log of who changed what, and when. It depends on no other feature. */
@NullMarked
package org.firedamp.inventory.audit;

import org.jspecify.annotations.NullMarked;
