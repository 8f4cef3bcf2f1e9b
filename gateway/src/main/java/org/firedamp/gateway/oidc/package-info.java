/** Tokens of an OpenID Connect provider, in place of keys. */
@NullMarked
package org.firedamp.gateway.oidc;

import org.jspecify.annotations.NullMarked;
