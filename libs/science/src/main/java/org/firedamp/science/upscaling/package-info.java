/** From a few sampled shafts to the total of a region (Andersen et al. 2023, Sect. 2.6). */
@NullMarked
package org.firedamp.science.upscaling;

import org.jspecify.annotations.NullMarked;
