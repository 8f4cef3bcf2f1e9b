/** What every method gives and needs: rates with their errors, flags, failures and progress. */
@NullMarked
package org.firedamp.science.estimate;

import org.jspecify.annotations.NullMarked;
