package org.dmmshield.calibration;

import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One shield's calibration, read from its EEPROM. */
public final class EepromStore implements CalibrationStore {
    private static final Logger LOG = LoggerFactory.getLogger(EepromStore.class);

    private record State(EepromImage image, Calibration calibration) {}

    private final Bus bus;
    private volatile @Nullable State state;

    public EepromStore(Bus bus) {
        this.bus = bus;
    }

    @Override
    public Bus bus() {
        return bus;
    }

    @Override
    public Calibration current() throws ShieldException {
        State known = state;
        return known != null ? known.calibration() : refresh();
    }

    @Override
    public synchronized Calibration refresh() throws ShieldException {
        State known = state;
        if (known != null && known.image().isStillOn(bus)) {
            return known.calibration();
        }
        EepromImage image = EepromImage.read(bus);
        Calibration calibration = new Calibration(
                image.serial().content(),
                image.user().content(),
                image.factory().content());
        if (known == null || !known.calibration().equals(calibration)) {
            report(image, calibration);
        }
        state = new State(image, calibration);
        return calibration;
    }

    private void report(EepromImage image, Calibration calibration) {
        String inUse =
                switch (calibration.source(Scale.VoltageDC5)) {
                    case NONE -> "Readings are uncalibrated.";
                    case FACTORY -> "Readings use the factory calibration.";
                    default -> "Readings use the user calibration.";
                };
        String name = bus.shield().name();
        if (image.problems().isEmpty()) {
            LOG.info("Shield {} is board {}. {}", name, calibration.serial().orElseThrow(), inUse);
        } else {
            LOG.warn("Shield {}: {} {}", name, String.join(" ", image.problems()), inUse);
        }
    }
}
