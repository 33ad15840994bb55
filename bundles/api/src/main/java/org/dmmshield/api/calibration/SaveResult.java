package org.dmmshield.api.calibration;

import java.util.List;

/**
 * What a save did. It is an acknowledgement: from here on the calibration survives any power cut.
 *
 * @param scales how many scales were given
 * @param words how many EEPROM words had to be written
 * @param warnings what the user should know
 */
public record SaveResult(int scales, int words, List<String> warnings) {
    /** Takes an unmodifiable copy. */
    public SaveResult {
        warnings = List.copyOf(warnings);
    }
}
