/** The calibration in a shield's EEPROM. */
@NullMarked
package org.dmmshield.calibration;

import org.jspecify.annotations.NullMarked;
