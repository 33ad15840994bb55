package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Locale;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The export of Digilent's Arduino library, which cuts numbers off and prints none between -1 and 0 with its sign. */
class ArduinoImportTest {
    private Gateway gateway = on("recalibrated.bin");

    private static Gateway on(String image) {
        return new Gateway(image, Path.of("state"), new MemoryDisk());
    }

    private static String printed(float value) {
        return new BigDecimal(value > -1 ? Math.abs(value) : value)
                .setScale(6, RoundingMode.DOWN)
                .toPlainString();
    }

    private SaveResult importText(String text, boolean force) throws Exception {
        return gateway.store.importFile((text + "\r\n").getBytes(UTF_8), force, "", Progress.NONE);
    }

    @ParameterizedTest
    @EnumSource
    void aBoardsOwnExportIsRefusedOrChangesNothing(Scale scale) throws Exception {
        Coefficients own = Images.recalibrated().get(scale);
        String row = String.format(
                Locale.ROOT,
                "Exported calibration data: %02d, %s, %s",
                scale.index(),
                printed(own.mult()),
                printed(own.add()));

        if (own.mult() < 0 || (own.add() > -1 && own.add() <= -1e-6)) {
            assertThatThrownBy(() -> importText(row, false))
                    .isInstanceOf(CalibrationException.class)
                    .hasMessageContainingAll("Line 1", scale.name(), "lost its minus sign", "--force");
        } else {
            assertThat(importText(row, false).scales()).isOne();
        }
        assertThat(gateway.writes()).isZero();
    }

    @Test
    void aCaptureOfTheSerialMonitorImports() throws Exception {
        gateway = on("blank.bin");

        SaveResult result = importText("""
                10:15:01.120 -> COMMAND: DMMSetScale VoltageAC50
                10:15:01.320 -> OK, Selected scale index is: 11
                10:15:02.120 -> COMMAND: DMMImportCalib 8, 0.021222, 0.001909
                10:15:03.120 -> COMMAND: DMMExportCalib 8
                10:15:03.220 -> Exported calibration data: 08, 0.021222, 0.001909
                10:15:04.120 -> Calibration on short done. Measured: 0.001200 V, Coeff: 0.010000, 0.001200
                10:15:05.220 -> Exported calibration data: 04, 0.003557, -1.420600""", false);

        assertThat(result.scales()).isEqualTo(2);
        assertThat(gateway.store.current().coefficients(Scale.VoltageDC5))
                .isEqualTo(new Coefficients(0.021222f, 0.001909f));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("minus sign") && warning.contains("Resistance5k, VoltageDC5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            recalibrated.bin     | 07, 0.023010, 0.006340                             | -0.023010, -0.006340
            recalibrated.bin     | DMMImportCalib 7, -0.023009, 0.006339              | -0.023009, -0.006339
            user-erased.bin      | EXPORTED CALIBRATION DATA: 07, 0.001702, 0.035235  | 0.001702, -0.035235
            factory-fresh.bin    | Exported calibration data: 08, 0.017228, 0.001841  | -0.017228
            large-diode-gain.bin | Exported calibration data: 18, 0.999130, 0.001200  | -0.999130
            """)
    void eitherBlockShowsALostSignAndOnlyForceTakesTheRow(String image, String row, String mended) throws Exception {
        gateway = on(image);

        assertThatThrownBy(() -> importText(row, false)).hasMessageContainingAll("lost its minus sign", mended);
        assertThat(gateway.writes()).isZero();
        assertThat(importText(row, true).warnings())
                .anyMatch(warning -> warning.startsWith("Forced") && warning.contains("minus sign"));
        assertThat(gateway.writes()).isPositive();
    }

    @Test
    void aRowWithItsSignsPutBackRestoresEveryBit() throws Exception {
        assertThat(importText("Exported calibration data: 07, -0.023009, -0.006339", false)
                        .words())
                .isZero();
    }

    @Test
    void aCutRowIsRefused() {
        assertThatThrownBy(() -> importText("Exported calibration data: 12, 0.021262, 0.00", false))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> importText("07, 0.100000, 0.200000\nExported calibration data: 1", false))
                .hasMessageContaining("Line 2: the row is cut off");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"VoltageAC50, 0.001, 0.01", "11,voltageac50,0.001,0.01,210356EEE65F"})
    void theHighestAcScaleMayHaveThatLibrarysName(String row) throws Exception {
        importText(row, false);

        assertThat(gateway.store.current().coefficients(Scale.VoltageAC30)).isEqualTo(new Coefficients(0.001f, 0.01f));
    }
}
