/** Who is calling, and the tokens by which the services tell each other. */
@NullMarked
package org.firedamp.service.identity;

import org.jspecify.annotations.NullMarked;
