package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.junit.jupiter.api.Test;

class MeasuringSettingTest {
    private static MeasuringPlan form(Map<String, String> values) {
        return MeasuringPlan.read(new Settings(values), setting -> true);
    }

    @Test
    void theReleasedKeysFlagsAndDefaultsStay() {
        assertThat(Arrays.stream(MeasuringSetting.values())
                        .map(setting -> setting.key() + " " + setting.flag() + " "
                                + setting.fallback().orElse("-")))
                .contains(
                        "scale --scale VoltageDC50",
                        "average --average 1",
                        "rate --rate 2.5",
                        "null --null -",
                        "limit.low --low -",
                        "limit.high --high -",
                        "limit.hysteresis --hysteresis -",
                        "continuity.threshold --threshold 10",
                        "statistics --statistics -");
    }

    @Test
    void theDefaultsAreWhatAnEmptyFormMeans() {
        assertThat(MeasuringPlan.read(Scale.Diode, MeasuringSetting::fallback)).isEqualTo(form(Map.of()));
    }

    @Test
    void noHelpHasAnApostropheWhichKuraWouldShowAsAnEntity() {
        assertThat(MeasuringSetting.values())
                .noneMatch(setting -> setting.help().contains("'"));
    }

    @Test
    void onlyInAFormDoesTheDefaultScaleGiveWayToTheSensor() {
        Map<String, String> values = Map.of("sensor", "pt100", "scale", "VoltageDC50");

        assertThat(form(values).measurement().range()).isEqualTo(Scale.Resistance500);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        MeasuringPlan.read(Scale.VoltageDC5, setting -> Optional.ofNullable(values.get(setting.key()))))
                .withMessageContainingAll("Setting scale:", "Resistance500");
    }

    @Test
    void leadsWithoutASensorAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> form(Map.of("scale", "Resistance500", "sensor.leads", "0.4")))
                .withMessageContainingAll("Setting sensor.leads:", "use a null");
    }
}
