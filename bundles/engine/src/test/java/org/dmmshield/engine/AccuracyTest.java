package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.OptionalDouble;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.simulation.Signal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Known inputs on the default simulated shield, whose analog errors only its calibration removes. */
class AccuracyTest {
    private final MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        bench.close();
    }

    /** None is stated for diode and continuity; they are held to that of their neighbours. */
    private static double accuracy(Scale scale) {
        return scale.accuracy().orElse(scale.fullScale() / 1000);
    }

    @ParameterizedTest
    @EnumSource
    void everyScaleReadsWithinItsAccuracyRightAfterAChangeOfScale(Scale scale) throws Exception {
        boolean signed = scale.function().name().endsWith("DC");
        for (double share : new double[] {0.95, 0.5, 0.1, signed ? -0.9 : 0.01}) {
            bench.meter.read(scale == Scale.Diode ? Scale.VoltageAC5 : Scale.Diode);
            bench.apply(share * scale.fullScale(), scale);

            assertThat(bench.value(scale)).isCloseTo(share * scale.fullScale(), within(accuracy(scale)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noScaleDoesWithoutCalibration(Scale scale) throws Exception {
        bench.apply(0.9 * scale.fullScale(), scale);

        Reading raw = bench.meter.read(Measurement.of(scale).uncalibrated());

        assertThat(Math.abs(raw.value().orElseThrow() - 0.9 * scale.fullScale()))
                .isGreaterThan(accuracy(scale));
        assertThat(raw.calibration()).hasValue(CalibrationSource.NONE);
        assertThat(raw.uncertainty()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "VoltageDC5, 4.99, OK", "VoltageDC5, 5.5, OVER_RANGE", "VoltageDC5, -5.5, OVER_RANGE",
                "VoltageDC5, 8, OVERLOAD",
        "VoltageDC50, -80, OVERLOAD", "VoltageAC5, 5.9, OVER_RANGE", "VoltageAC5, 6.1, OVERLOAD",
                "VoltageAC30, 31, OVER_RANGE",
        "VoltageAC30, 37, OVERLOAD", "CurrentAC500u, 0.1, OVERLOAD", "Resistance5k, 1e6, OVERLOAD",
                "Continuity, 1e6, OPEN",
        "Diode, 2.9, OK", "Diode, 3.1, OPEN"
    })
    void theEndsOfAScaleAreStatuses(Scale scale, double input, Status status) throws Exception {
        bench.apply(input, scale);

        Reading reading = bench.meter.read(scale);

        assertThat(reading.status()).isEqualTo(status);
        assertThat(reading.uncertainty()).isEqualTo(status == Status.OK ? scale.accuracy() : OptionalDouble.empty());
    }

    @Test
    void aClearlyNegativeResistanceIsNeitherOkNorAConnection() throws Exception {
        bench.board.pinCounts(-3_000_000);

        Reading reading = bench.meter.read(Scale.Continuity);

        assertThat(reading.status()).isEqualTo(Status.OVER_RANGE);
        assertThat(new Analyzer(Analysis.PLAIN).accept(reading).orElseThrow().continuity())
                .hasValue(false);
    }

    @Test
    void anAverageOfOpenProbesIsNoShort() throws Exception {
        assertThat(bench.meter
                        .read(Measurement.of(Scale.Resistance5k).averaging(20))
                        .status())
                .isEqualTo(Status.OVERLOAD);
        assertThat(bench.meter
                        .read(Measurement.of(Scale.Continuity).averaging(20))
                        .status())
                .isEqualTo(Status.OPEN);
    }

    @Test
    void oneOverloadMakesTheWholeAverageAnOverload() throws Exception {
        bench.board.pinCounts(1000);
        bench.after(3000, () -> bench.board.pinCounts(-0x7FFFFE));
        bench.after(3400, () -> bench.board.pinCounts(7_000_000));

        Reading reading = bench.meter.read(Measurement.of(Scale.VoltageDC5).averaging(20));

        assertThat(reading.status()).isEqualTo(Status.OVERLOAD);
        assertThat(reading.negative()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"VoltageDC5", "VoltageAC5"})
    void anAverageIsTheMeanButTheQuadraticMeanOnAc(Scale scale) throws Exception {
        bench.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 2.5, 2, Duration.ofSeconds(9)));
        try (ReadingStream singles = bench.meter.stream(Measurement.of(scale))) {
            double average = bench.meter
                    .read(Measurement.of(scale).averaging(30))
                    .value()
                    .orElseThrow();

            int power = scale.function().isAc() ? 2 : 1;
            double mean = MeterRig.take(singles, 30).stream()
                    .mapToDouble(reading -> Math.pow(reading.value().orElseThrow(), power))
                    .average()
                    .orElseThrow();
            assertThat(average).isCloseTo(Math.pow(mean, 1.0 / power), within(1e-12));
        }
    }
}
