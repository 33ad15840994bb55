package org.dmmshield.engine.check;

import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.calibration.Backup;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.check.Assumption;
import org.dmmshield.support.Texts;

/** The EEPROM's contents, once the gateway has a copy of them. */
record BackedUp(Backup backup) implements Finding {
    private static final double DIODE_MICROVOLTS = 666;
    private static final double DIODE_TOLERANCE = 0.2;

    static Finding take(CalibrationStore store) throws ShieldException {
        Bus bus = store.bus();
        // An EEPROM that misses the start of a frame could take some addresses for other instructions.
        if (!EepromReads.take(bus.raw(bus.shield().halfPeriod())).isSteady()) {
            return new Failure("The EEPROM does not answer, so nothing was copied.", List.of());
        }
        return new BackedUp(store.backUp());
    }

    /** Returns the factory's coefficients if they are intact: a bad calibration must not look like a bad wire. */
    Coefficients coefficients(Scale scale) {
        return backup.calibration()
                .factory()
                .map(block -> block.get(scale))
                .orElseGet(() -> backup.calibration().coefficients(scale));
    }

    Optional<String> serial() {
        return backup.calibration().serial();
    }

    @Override
    public boolean passed() {
        return backup.damage().isEmpty();
    }

    @Override
    public String text() {
        String copy = "Its copy is in " + Texts.oneLine(backup.folder().toString()) + ".";
        return (passed() ? "The serial number and both calibrations are intact." : String.join(" ", backup.damage()))
                + " " + copy;
    }

    @Override
    public List<Assumption> assumptions() {
        Coefficients diode = coefficients(Scale.Diode);
        if (diode.isNone()) {
            return List.of();
        }
        return List.of(Assumptions.found(
                Assumption.Subject.DIODE_FACTOR,
                Figures.of(DIODE_MICROVOLTS * (1.0 + diode.mult()), "µV") + " a count, by the board's calibration",
                Math.abs(diode.mult()) <= DIODE_TOLERANCE));
    }
}
