package org.dmmshield.api.calibration;

import java.nio.file.Path;
import java.util.List;

/**
 * A board whose EEPROM has a copy on the gateway.
 *
 * @param folder where the copy is
 * @param calibration what the chip holds, without anything unsaved
 * @param damage a sentence for each block of the chip that is damaged
 */
public record Backup(Path folder, Calibration calibration, List<String> damage) {
    /** Takes an unmodifiable copy. */
    public Backup {
        damage = List.copyOf(damage);
    }
}
