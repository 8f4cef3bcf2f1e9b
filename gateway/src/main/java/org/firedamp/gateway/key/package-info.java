/** API keys, each of one organisation and one role. */
@NullMarked
package org.firedamp.gateway.key;

import org.jspecify.annotations.NullMarked;
