package org.dmmshield.api.calibration;

import org.dmmshield.api.Meter;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.osgi.annotation.versioning.ProviderType;

/** The calibration in one shield's EEPROM. There is one such service per shield, named in {@link Meter#SHIELD}. */
@ProviderType
public interface CalibrationStore {
    /** Returns the bus that this store reads. A meter uses it too, so it never pairs two boards by mistake. */
    Bus bus();

    /** Returns the calibration in use. It touches the bus only if the board has not been read yet. */
    Calibration current() throws ShieldException;

    /** Looks at the board again, which may have been swapped, and returns the calibration now in use. */
    Calibration refresh() throws ShieldException;
}
