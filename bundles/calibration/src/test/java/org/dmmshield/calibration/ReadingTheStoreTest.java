package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.reference.Digilent;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTheStoreTest {
    private final RecordedLog log = RecordedLog.open();
    private SimulatedBoard board;

    @AfterEach
    void readingNeverWrites() {
        log.close();
        assertThat(board.counters().eepromWordWrites()).isZero();
        assertThat(board.violations()).isEmpty();
    }

    private CalibrationStore storeOn(String image) {
        board = SimulatedBoard.virtual(Digilent.image(image));
        return new EepromStore(new PinBus(board.pins()));
    }

    static List<Digilent.Row> images() {
        return Digilent.table("eeprom/images.tsv");
    }

    @ParameterizedTest
    @MethodSource("images")
    void agreesWithDigilentsVerdict(Digilent.Row row) throws Exception {
        Calibration found = storeOn(row.text("image")).current();

        assertThat(found.user().isPresent()).isEqualTo(row.text("user_block").equals("ok"));
        assertThat(found.factory().isPresent())
                .isEqualTo(row.text("factory_block").equals("ok"));
        assertThat(found.serial().orElse("invalid")).isEqualTo(row.text("serial"));
    }

    @Test
    void decodesEveryCoefficientExactly() throws Exception {
        Calibration found = storeOn("recalibrated.bin").current();

        List<Digilent.Row> rows = Digilent.table("eeprom/coefficients.tsv");
        assertThat(rows).hasSize(27).allSatisfy(row -> {
            Scale scale = Scale.valueOf(row.text("scale"));
            assertThat(found.coefficients(scale))
                    .isEqualTo(new Coefficients((float) row.number("user_mult"), (float) row.number("user_add")));
            assertThat(found.factory().orElseThrow().get(scale))
                    .isEqualTo(new Coefficients((float) row.number("factory_mult"), (float) row.number("factory_add")));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            user-torn.bin       | FACTORY | user calibration is damaged: its checksum is wrong
            user-erased.bin     | FACTORY | user calibration is damaged: its magic byte is wrong
            user-not-finite.bin | USER    | a coefficient of VoltageDC5 is not finite
            factory-damaged.bin | USER    | factory calibration is damaged
            serial-damaged.bin  | USER    | serial number is damaged
            blank.bin           | NONE    | Readings are uncalibrated
            """)
    void damageGivesWayToTheNextBlockAndIsLoggedOnce(String image, CalibrationSource source, String cause)
            throws Exception {
        CalibrationStore store = storeOn(image);

        store.refresh();
        store.refresh();

        assertThat(store.current().source(Scale.Diode)).isEqualTo(source);
        assertThat(log.problems()).singleElement().asString().contains(cause);
    }

    @Test
    void aRefreshFindsAnotherBoard() throws Exception {
        CalibrationStore store = storeOn("factory-fresh.bin");
        store.current();

        board.swapFor(SimulatedBoard.newImage("SIM000000002"));

        assertThat(store.refresh().serial()).hasValue("SIM000000002");
    }

    @Test
    void aGarbledReadIsNotTakenForDamage() throws Exception {
        CalibrationStore store = storeOn("factory-fresh.bin");
        long now = board.pins().timeline().nanos();
        board.at(now + 20_000_000, () -> board.stickDataLine(false));
        board.at(now + 21_000_000, board::freeDataLine);

        assertThat(store.current().source(Scale.Diode)).isEqualTo(CalibrationSource.USER);
    }
}
