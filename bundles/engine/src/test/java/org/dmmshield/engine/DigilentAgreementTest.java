package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HexFormat;
import java.util.List;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.board.Line;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The engine against the results of Digilent's library, through the pins. */
class DigilentAgreementTest {
    static List<Digilent.Row> scales() {
        return Digilent.table("scales.tsv");
    }

    static List<Digilent.Row> readings() {
        return Digilent.table("readings.tsv");
    }

    static List<Digilent.Row> images() {
        return Digilent.table("eeprom/images.tsv");
    }

    @ParameterizedTest
    @MethodSource("scales")
    void setsTheRelaysAndRegistersOfEachScale(Digilent.Row row) throws Exception {
        Scale scale = Scale.valueOf(row.text("name"));
        try (MeterRig bench = new MeterRig()) {
            bench.board.pinCounts(1);

            bench.meter.read(scale);

            assertThat(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bench.bus.readRegisters(0x1F, 24)))
                    .isEqualTo(row.text("registers_1F_to_36"));
            for (Line relay : List.of(Line.RLI, Line.RLU, Line.RLD)) {
                assertThat(bench.board.level(relay)).as(relay.name()).isEqualTo(row.integer(relay.name()) == 1);
            }
            assertThat(ScaleTable.of(scale).factor()).isEqualTo(row.number("factor"));
        }
    }

    @ParameterizedTest
    @MethodSource("readings")
    void turnsCountsIntoTheSameValues(Digilent.Row row) throws Exception {
        Scale scale = Scale.valueOf(row.text("scale"));
        try (MeterRig bench = new MeterRig("recalibrated.bin")) {
            bench.board.pinCounts(row.integer("counts"));

            expect(bench.meter.read(Measurement.of(scale)), row, "calibrated");
            expect(bench.meter.read(Measurement.of(scale).uncalibrated()), row, "uncalibrated");
        }
    }

    @ParameterizedTest
    @MethodSource("images")
    void everyReadingNamesItsBoardAndCalibration(Digilent.Row row) throws Exception {
        String image = row.text("image");
        CalibrationSource expected = row.text("user_block").equals("ok") && !image.contains("not-finite")
                ? CalibrationSource.USER
                : row.text("factory_block").equals("ok") ? CalibrationSource.FACTORY : CalibrationSource.NONE;
        try (MeterRig bench = new MeterRig(image)) {
            bench.apply(3.3, Scale.VoltageDC5);

            Reading reading = bench.meter.read(Scale.VoltageDC5);

            assertThat(reading.status()).isEqualTo(Status.OK);
            assertThat(reading.calibration()).hasValue(expected);
            assertThat(reading.serial().orElse("invalid")).isEqualTo(row.text("serial"));
            assertThat(reading.uncertainty().isPresent()).isEqualTo(expected != CalibrationSource.NONE);
        }
    }

    private static void expect(Reading reading, Digilent.Row row, String column) {
        Scale scale = Scale.valueOf(row.text("scale"));
        if (row.text(column).matches("-?(inf|nan)")) {
            assertThat(reading.status()).isEqualTo(row.text("text").equals("OPEN") ? Status.OPEN : Status.OVERLOAD);
            assertThat(reading.negative()).isEqualTo(row.integer("counts") < 0);
        } else {
            assertThat(reading.value()).hasValueCloseTo(row.number(column), within(1e-12 * scale.fullScale()));
        }
    }
}
