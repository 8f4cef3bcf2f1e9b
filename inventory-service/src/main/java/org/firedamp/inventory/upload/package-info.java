/** What the imports of inventories and of estimates share. */
@NullMarked
package org.firedamp.inventory.upload;

import org.jspecify.annotations.NullMarked;
