/** Calibrations as files: our CSV, and the export of Digilent's library. */
@NullMarked
package org.dmmshield.calibration.exchange;

import org.jspecify.annotations.NullMarked;
