package org.dmmshield.calibration;

import java.util.List;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;

/** What a save does to the scales that it was not given. */
final class SaveWarnings {
    private SaveWarnings() {}

    /** For a whole calibration that is put back. */
    static List<String> ofGapsIn(Map<Scale, Coefficients> restored) {
        return BlockCodec.lacking(restored).stream()
                .map(scale -> scale + " is damaged in that calibration, so it was not restored.")
                .toList();
    }

    /** For the damage that a save writes over. */
    static List<String> ofDamageIn(EepromImage image, Map<Scale, Coefficients> changes) {
        String outcome = " the factory's coefficients, or none. The history may hold better ones.";
        List<Scale> others = BlockCodec.lacking(changes);
        if (image.user().content().isEmpty() && !others.isEmpty()) {
            return List.of("The user calibration was damaged, so the other scales now have" + outcome);
        }
        return others.stream()
                .filter(image.calibration(Map.of()).damagedScales()::contains)
                .map(scale -> "The user calibration of " + scale + " was damaged, so it now has" + outcome)
                .toList();
    }
}
