/** How many requests a key or an address may send. */
@NullMarked
package org.firedamp.gateway.limit;

import org.jspecify.annotations.NullMarked;
