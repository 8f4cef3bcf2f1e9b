/** What a service's OpenAPI document takes from its classes. */
@NullMarked
package org.firedamp.service.openapi;

import org.jspecify.annotations.NullMarked;
