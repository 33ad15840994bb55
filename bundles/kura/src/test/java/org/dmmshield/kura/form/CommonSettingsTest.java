package org.dmmshield.kura.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Map;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Settings;
import org.junit.jupiter.api.Test;

class CommonSettingsTest {
    private static Shield withInterval(Object days) {
        return CommonSettings.shield(new Settings(Map.of(
                "name",
                "bench",
                "lead.resistance",
                "0.1",
                "functions",
                "VoltageDC",
                "calibration.interval.days",
                days)));
    }

    @Test
    void theCalibrationIntervalIsOptional() {
        assertThat(withInterval(365).calibrationInterval()).contains(Duration.ofDays(365));
        assertThat(withInterval(0).calibrationInterval()).isEmpty();
        assertThat(CommonSettings.shield(new Settings(Map.of("name", "bench"))).calibrationInterval())
                .isEmpty();
    }

    @Test
    void aBadIntervalIsRefusedByItsKey() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withInterval(-1))
                .withMessageContaining("calibration.interval.days");
    }
}
