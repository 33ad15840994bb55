package org.dmmshield.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;

/** A short text that changes with the board and with any coefficient, so that a write acts only on what was shown. */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Calibration board) {
        List<Object> parts = List.of(
                board.serial(),
                board.user().map(TreeMap::new),
                board.factory().map(TreeMap::new),
                new TreeMap<>(board.unsaved()));
        return UUID.nameUUIDFromBytes(parts.toString().getBytes(UTF_8)).toString();
    }

    /** Returns that of the calibration in use. A board that cannot be read has none, and the sheet tells why. */
    static Optional<String> inUse(CalibrationStore store) {
        try {
            return Optional.of(of(store.current()));
        } catch (ShieldException e) {
            return Optional.empty();
        }
    }

    /** Looks at the board again, and refuses if it is not as it was shown. */
    static void require(String shown, CalibrationStore store) throws ShieldException, CalibrationException {
        if (!of(store.refresh()).equals(shown)) {
            throw new CalibrationException(
                    "Nothing was done: the board or its coefficients have changed since they were shown. Check them, and try again.");
        }
    }
}
