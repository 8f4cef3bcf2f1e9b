/** The OpenAPI document and its explorer. */
@NullMarked
package org.firedamp.gateway.openapi;

import org.jspecify.annotations.NullMarked;
