/** Top-down estimates, from jobs, tables and lists of plumes, with their publication and retraction. */
@NullMarked
package org.firedamp.inventory.estimate;

import org.jspecify.annotations.NullMarked;
