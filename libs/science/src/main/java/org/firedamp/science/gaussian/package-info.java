/** The inverse Gaussian plume (Andersen et al. 2023). */
@NullMarked
package org.firedamp.science.gaussian;

import org.jspecify.annotations.NullMarked;
