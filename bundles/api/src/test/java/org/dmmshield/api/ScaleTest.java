package org.dmmshield.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScaleTest {
    static List<Digilent.Row> scales() {
        return Digilent.table("scales.tsv");
    }

    @ParameterizedTest
    @MethodSource("scales")
    void hasDigilentsNameIndexAndRange(Digilent.Row row) {
        Scale scale = Scale.valueOf(row.text("name"));

        assertThat((long) scale.index()).isEqualTo(row.integer("index"));
        // The library checks calibration points on this scale against 50 V, but the board is rated for 30.
        assertThat(scale.fullScale()).isEqualTo(scale == Scale.VoltageAC30 ? 30 : row.number("range"));
        assertThat(scale.function().isAc()).isEqualTo(row.text("result").equals("RMS"));
    }

    @Test
    void namesAreFoundInAnyLetterCase() {
        for (Scale scale : Scale.values()) {
            assertThat(Scale.parse(" " + scale.name().toUpperCase(Locale.ROOT))).isEqualTo(scale);
        }
    }

    @Test
    void theHighestAcScaleHasTheArduinoLibrarysNameToo() {
        assertThat(Scale.parse("voltageac50")).isEqualTo(Scale.VoltageAC30);
        assertThat(Range.parse(" VoltageAC50 ")).isEqualTo(Scale.VoltageAC30);
        assertThat(Scale.parse("VoltageAC50m")).isEqualTo(Scale.VoltageAC50m);
    }

    @Test
    void anUnknownNameListsTheChoices() {
        assertThatThrownBy(() -> Scale.parse("Volts"))
                .hasMessageContainingAll("\"Volts\"", "VoltageDC5", "CurrentAC500u");
    }

    @Test
    void accuracyIsAShareOfFullScale() {
        assertThat(Scale.VoltageDC5.accuracy()).hasValue(0.005);
        assertThat(Scale.Resistance50.accuracy()).hasValue(0.5);
        assertThat(Scale.Resistance50M.accuracy()).hasValue(500_000);
        assertThat(Scale.Diode.accuracy()).isEmpty();
        assertThat(Scale.Continuity.accuracy()).isEmpty();
    }
}
