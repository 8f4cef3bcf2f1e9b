/** Lists, page by page, as JSON or CSV. */
@NullMarked
package org.firedamp.service.paging;

import org.jspecify.annotations.NullMarked;
