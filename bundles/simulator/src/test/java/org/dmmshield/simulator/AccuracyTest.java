package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccuracyTest extends BoardFixture {
    private static double accuracy(Scale scale) {
        return scale.accuracy().orElse(scale.fullScale() / 1000);
    }

    @ParameterizedTest
    @EnumSource
    void everyScaleIsRightAsSoonAsAMeterMayTrustIt(Scale scale) throws Exception {
        board.useJack(scale.jack());
        for (boolean fast : List.of(false, true)) {
            for (double share : new double[] {0, 0.37, 1}) {
                board.setSlowRms(!fast);
                apply(share * scale.fullScale(), scale.unit());
                host.select(scale);
                if (fast) {
                    host.write(0x22, 0x13);
                }
                assertThat(firstTrusted(scale)).isCloseTo(share * scale.fullScale(), within(accuracy(scale) / 3));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyScaleIsWrongWithoutCalibration(Scale scale) throws Exception {
        board.useJack(scale.jack());
        apply(scale.fullScale(), scale.unit());
        host.settleOn(scale);
        assertThat(Math.abs(host.value(0, 0) / scale.fullScale() - 1)).isBetween(0.015, 0.03);
    }

    @ParameterizedTest
    @EnumSource
    void theErrorsAreThoseThatAnImagesFactoryBlockCorrects(Scale scale) throws Exception {
        use(SimulatedBoard.virtual(Digilent.image("recalibrated.bin")));
        board.useJack(scale.jack());
        apply(0.8 * scale.fullScale(), scale.unit());
        host.settleOn(scale);
        assertThat(host.value()).isCloseTo(0.8 * scale.fullScale(), within(accuracy(scale) / 5));
    }

    @Test
    void aDamagedFactoryBlockLeavesTheErrorsOfTheSerialNumber() throws Exception {
        byte[] sound = SimulatedBoard.newImage("SIM000000077");
        byte[] badChecksum = sound.clone();
        badChecksum[2 * 0x93 + 1 + 8 * Scale.VoltageDC5.index() + 2] ^= 0x40;
        byte[] notFinite = sound.clone();
        System.arraycopy(Digilent.image("user-not-finite.bin"), 2 * 0x1F, notFinite, 2 * 0x93, 218);
        for (byte[] image : List.of(badChecksum, notFinite)) {
            use(SimulatedBoard.virtual(image));
            apply(-4, Unit.VOLT);
            host.settleOn(Scale.VoltageDC5);
            assertThat(host.value(sound)).isCloseTo(-4, within(2e-4));
        }
    }

    @Test
    void noiseIsSmallSeededAndGrowsWithTheRate() throws Exception {
        double[] slow = noise(0x17);
        assertThat(noise(0x17)).isEqualTo(slow);
        assertThat(deviation(slow) / 5).isBetween(8e-6, 12e-6);
        assertThat(deviation(noise(0x10)) / deviation(slow)).isBetween(2.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource({"VoltageDC5, 0.3, 0.1, 0, 0", "Resistance5k, 0.3, 0.1, 0.008, 0", "Diode, 0.3, 0.1, 0.008, 0"})
    void theFirstResultsAreWrong(Scale scale, double first, double second, double third, double fourth)
            throws Exception {
        apply(0.8 * scale.fullScale(), scale.unit());
        host.select(scale);
        for (double low : new double[] {first, second, third, fourth}) {
            assertThat(0.8 - host.value() / scale.fullScale()).isCloseTo(low, within(3e-4));
        }
    }

    @Test
    void aRelayOrARegisterThatMovesUnsettlesTheResults() throws Exception {
        apply(4, Unit.VOLT);
        host.settleOn(Scale.VoltageDC5);
        host.set(Line.RLU, false);
        host.set(Line.RLU, true);
        assertThat(new double[] {host.value(), host.value(), host.value()})
                .containsExactly(new double[] {2.5, 3.5, 4}, within(1e-3));
        host.write(0x22, 0x15);
        assertThat(new double[] {host.value(), host.value(), host.value()})
                .containsExactly(new double[] {2.5, 3.5, 4}, within(1e-3));
    }

    @Test
    void aHighResistanceChargesSlowly() throws Exception {
        apply(40e6, Unit.OHM);
        host.select(Scale.Resistance50M);
        host.skip(1_300 * Host.MS);
        // From 1.2 s to 1.6 s, with tau = 40 nF x 8 MOhm.
        double missing = 0.32 / 0.4 * (Math.exp(-1.2 / 0.32) - Math.exp(-1.6 / 0.32));
        assertThat(host.value()).isCloseTo(40e6 * (1 - missing), within(3e3));
    }

    @Test
    void acSettlesFromAFullSizeError() throws Exception {
        apply(1, Unit.VOLT);
        host.select(Scale.VoltageAC5);
        long start = host.time.nanos();
        assertThat(host.value()).isGreaterThan(2);
        host.skip(start + 400 * Host.MS - host.time.nanos());
        assertThat(host.value()).isGreaterThan(2);
        host.skip(start + 900 * Host.MS - host.time.nanos());
        assertThat(host.value()).isCloseTo(1 + 5 * Math.exp(-0.96 / 0.3), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"VoltageDC5, 0x22, 0x10", "VoltageDC5, 0x2D, 0x01", "VoltageDC5, 0x36, 0x80", "VoltageAC5, 0x25, 0x40"})
    void aWrongRegisterGivesAPlausibleWrongNumber(Scale scale, int address, int bits) throws Exception {
        apply(3.3, Unit.VOLT);
        host.select(scale);
        board.corruptRegister(address, bits);
        host.skip(10_000 * Host.MS);
        assertThat(host.value()).isBetween(1.0, 3.0);
    }

    @ParameterizedTest
    @CsvSource({"VoltageDC5, 0x1F, 0x1F", "VoltageDC5, 0x34, 0x43", "VoltageDC5, 0x23, 0x60", "VoltageAC5, 0x22, 0xFF"})
    void bitsThatCannotMatterDoNot(Scale scale, int address, int bits) throws Exception {
        apply(3.3, Unit.VOLT);
        host.settleOn(scale);
        host.write(address, host.read(address) ^ bits);
        assertThat(host.value()).isCloseTo(3.3, within(2e-4));
    }

    /** The first result past both the discards and the wait that the documentation asks for. */
    private double firstTrusted(Scale scale) throws Exception {
        boolean drivesCurrent = scale.unit() == Unit.OHM || scale == Scale.Diode;
        int discards = Host.isAc(scale) ? 4 : drivesCurrent ? 3 : 2;
        long millis =
                switch (scale) {
                    case Resistance50M -> 3_000;
                    case Resistance5M -> 1_500;
                    default -> Host.isAc(scale) ? 2_500 : 300;
                };
        long settledAt = host.time.nanos() + millis * Host.MS;
        for (int result = 1; ; result++) {
            double value = host.value();
            if (result > discards && host.time.nanos() >= settledAt) {
                return value;
            }
        }
    }

    private double[] noise(int rate) throws Exception {
        use(SimulatedBoard.virtual());
        host.select(Scale.VoltageDC5);
        host.write(0x22, rate);
        double[] values = new double[200];
        for (int i = 0; i < values.length; i++) {
            host.time.sleep(1_200 * Host.MS);
            values[i] = host.value();
        }
        return values;
    }

    private static double deviation(double[] aroundZero) {
        return Math.sqrt(DoubleStream.of(aroundZero).map(v -> v * v).average().orElseThrow());
    }
}
