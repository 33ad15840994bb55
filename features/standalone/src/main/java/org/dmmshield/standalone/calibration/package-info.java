/** The calibration commands. */
@NullMarked
package org.dmmshield.standalone.calibration;

import org.jspecify.annotations.NullMarked;
