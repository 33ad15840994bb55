package org.dmmshield.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ReadingTest {
    private static Reading reading(Status status, OptionalDouble value) {
        return new Reading(
                Instant.ofEpochMilli(5),
                2,
                "bench",
                Optional.of("SIM1"),
                Optional.of(Scale.Resistance5k),
                status,
                value,
                false,
                OptionalDouble.of(5),
                Optional.of(CalibrationSource.USER),
                Optional.empty());
    }

    @Test
    void fieldsHaveTheDocumentedNamesAndTypes() {
        assertThat(reading(Status.OK, OptionalDouble.of(4700)).fields())
                .containsExactly(
                        entry("time", 5L),
                        entry("sequence", 2L),
                        entry("shield", "bench"),
                        entry("serial", "SIM1"),
                        entry("scale", "Resistance5k"),
                        entry("status", "OK"),
                        entry("value", 4700.0),
                        entry("unit", "Ohm"),
                        entry("uncertainty", 5.0),
                        entry("calibration", "USER"));
    }

    @Test
    void fieldsWithNothingToSayAreLeftOut() {
        Reading fault = Reading.fault(Instant.EPOCH, "bench", Optional.empty(), Optional.empty(), "unplugged");

        assertThat(fault.fields()).containsOnlyKeys("time", "sequence", "shield", "status", "error");
    }

    @Test
    void cannotHoldANumberThatIsNotFiniteOrThatItsStatusForbids() {
        assertThatThrownBy(() -> reading(Status.OK, OptionalDouble.of(Double.NaN)))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> reading(Status.OVERLOAD, OptionalDouble.of(1))).hasMessageContaining("OVERLOAD");
    }
}
