package org.dmmshield.api.calibration;

import java.util.List;
import org.dmmshield.api.Scale;

/**
 * Who made a save, and what it rests on.
 *
 * @param shield the name that the shield had at the time
 * @param scales those that were given to the save, in their order
 * @param runs the runs whose results it saved; none for coefficients that were typed, imported or brought back
 */
public record SaveReport(Kind kind, Caller caller, String shield, List<Scale> scales, List<CalibrationReport> runs) {
    /** Where a save's coefficients came from. */
    public enum Kind {
        /** They were in use as unsaved: from runs, or typed. */
        SAVE,
        /** From a file. */
        IMPORT,
        /** From the history. */
        REVERT,
        /** From the factory block. */
        RESTORE_FACTORY
    }

    /** Takes unmodifiable copies. */
    public SaveReport {
        scales = List.copyOf(scales);
        runs = List.copyOf(runs);
    }

    /** Returns words like {@code Imported by ada at 192.0.2.7 (panel)}. They hold the caller's text as it is. */
    public String summary() {
        String verb =
                switch (kind) {
                    case SAVE -> "Saved";
                    case IMPORT -> "Imported";
                    case REVERT -> "Reverted";
                    case RESTORE_FACTORY -> "Restored";
                };
        return verb + " by " + caller.name().orElse("an unnamed user")
                + caller.address().map(address -> " at " + address).orElse("") + " (" + caller.via() + ")";
    }
}
