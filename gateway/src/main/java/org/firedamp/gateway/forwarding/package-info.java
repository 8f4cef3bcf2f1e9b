/** Passing requests on to the services. */
@NullMarked
package org.firedamp.gateway.forwarding;

import org.jspecify.annotations.NullMarked;
