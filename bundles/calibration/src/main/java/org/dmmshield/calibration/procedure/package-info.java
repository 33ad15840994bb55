/** The calibration procedures: from measured points to coefficients. */
@NullMarked
package org.dmmshield.calibration.procedure;

import org.jspecify.annotations.NullMarked;
