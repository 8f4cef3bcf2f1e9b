/** Top-down estimates, from jobs and from files, and their publication. */
@NullMarked
package org.firedamp.inventory.estimate;

import org.jspecify.annotations.NullMarked;
