package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code console} command on the simulator. */
class ConsoleIT {
    @TempDir
    Path directory;

    @Test
    void aPipedScriptIsAnsweredToItsEnd() {
        Outcome outcome = Outcome.typing(
                "DMMConfig Resistance5k\nDMMMeasureRep\nDMMMeasureStop\n*IDN?\nREAD?",
                "console --sim-fast --sim-input 4.7kOhm");

        List<String> lines = outcome.out().lines().toList();
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(lines.get(4)).matches("Value: 4\\.(69|70)\\d{4} kOhm");
        assertThat(lines.get(lines.size() - 2)).matches("Kura DMM Shield,DMM Shield,SIM000000001,\\d+\\.\\d+\\.\\d+");
        assertThat(Double.parseDouble(lines.get(lines.size() - 1))).isCloseTo(4700, within(5.0));
    }

    @Test
    void scpiErrorsShowOnStandardError() {
        Outcome outcome = Outcome.typing("CONF:RES\n", "console --sim-fast --functions VoltageDC");

        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("dmmshield: -221,").contains("Resistance is refused");
    }

    @Test
    void countsMayBeAsWideAsTheRmsRegister() {
        Outcome outcome =
                Outcome.typing("DMMConfig VoltageAC5\nDMMMeasureRaw\n", "console --sim-fast --sim-counts 900000000");

        assertThat(outcome.out()).contains("Raw Value: 3.000000\r\n");
    }

    @Test
    void coefficientsOutliveTheProcessOnlyIfTheyAreSaved() {
        Object[] board = {directory.resolve("board.bin"), "--state", directory.resolve("state")};
        String call = "console --sim-fast --sim-eeprom";

        Outcome outcome =
                Outcome.typing("DMMImportCalib 8, 0.01, -0.002\nDMMSaveEPROM\nDMMImportCalib 8, 0.5, 0\n", call, board);
        Outcome next = Outcome.typing("DMMExportCalib\n", call, board);

        assertThat(outcome.err()).contains("were not saved");
        assertThat(next.out()).contains("08, 0.010000, -0.002000\r\n");
        assertThat(next.err()).isEmpty();
    }
}
