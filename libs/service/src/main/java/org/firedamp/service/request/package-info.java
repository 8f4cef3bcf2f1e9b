/** What a request brings: its query, its JSON and its file. */
@NullMarked
package org.firedamp.service.request;

import org.jspecify.annotations.NullMarked;
