package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dmmshield.api.Scale.Diode;
import static org.dmmshield.api.Scale.VoltageDC5;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.GainChange;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GainChangeTest {
    private static Gateway on(String image) {
        return new Gateway(image, Path.of("state"), new MemoryDisk());
    }

    private static Map<Scale, Coefficients> moved(Scale scale, Coefficients from, double percent) {
        return Map.of(scale, new Coefficients((float) ((1.0 + from.mult()) * (1 + percent / 100) - 1), from.add()));
    }

    private static List<String> sentences(Gateway gateway, Map<Scale, Coefficients> given) throws Exception {
        return gateway.store.gainChanges(given).stream()
                .map(GainChange::sentence)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "factory-fresh.bin, VoltageDC5, 1",
        "factory-fresh.bin, Resistance50M, 10",
        "factory-fresh.bin, Continuity, 10",
        "factory-fresh.bin, Diode, 10",
        "large-diode-gain.bin, Diode, 10"
    })
    void theLimitIsTenTimesTheAccuracyEitherWay(String image, Scale scale, double limit) throws Exception {
        EepromStore store = on(image).store;
        Coefficients factory = store.current().factory().orElseThrow().get(scale);

        for (int sign : new int[] {-1, 1}) {
            assertThat(store.gainChanges(moved(scale, factory, sign * 0.98 * limit)))
                    .isEmpty();
            assertThat(store.gainChanges(moved(scale, factory, sign * 1.02 * limit)))
                    .singleElement()
                    .satisfies(change -> assertThat(change.percent()).isCloseTo(sign * 1.02 * limit, within(0.02)));
        }
    }

    @Test
    void aSaveWarnsAndASecondSmallStepIsStillMeasuredFromTheFactory() throws Exception {
        Gateway gateway = on("factory-fresh.bin");
        Coefficients factory = gateway.store.current().coefficients(VoltageDC5);

        assertThat(gateway.save(moved(VoltageDC5, factory, -0.8), "").warnings())
                .isEmpty();
        assertThat(gateway.save(moved(VoltageDC5, factory, -1.6), "").warnings())
                .containsExactly("VoltageDC5: the gain is 1.60 % below the factory's, where up to 1 % is expected."
                        + " Check for a mistyped value.");
        assertThat(gateway.store.restoreFactory(Progress.NONE).warnings()).isEmpty();
    }

    @Test
    void aGainThatIsOnTheBoardAlreadyDoesNotMove() throws Exception {
        assertThat(on("recalibrated.bin").store.gainChanges(Images.recalibrated()))
                .isEmpty();
        assertThat(on("factory-fresh.bin").store.gainChanges(Images.recalibrated()))
                .isNotEmpty();
    }

    @Test
    void aFileIsJudgedBeforeAnythingIsWritten() throws Exception {
        Gateway gateway = on("factory-fresh.bin");
        byte[] file = "08, 0.030000, -0.002064\n".getBytes(UTF_8);

        List<String> before = sentences(gateway, gateway.store.previewImport(file, false));

        assertThat(before).singleElement().asString().contains("4.95 % above the factory's");
        assertThat(gateway.writes()).isZero();
        assertThat(gateway.store.current().unsaved()).isEmpty();
        assertThat(gateway.store.importFile(file, false, "", Progress.NONE).warnings())
                .containsAll(before);
    }

    @Test
    void aDamagedFactoryBlockGivesWayToItsBackup() throws Exception {
        Gateway gateway = on("factory-fresh.bin");
        Coefficients factory = gateway.store.current().coefficients(VoltageDC5);
        gateway.board.swapFor(Digilent.image("factory-damaged.bin"));
        gateway.restart();

        assertThat(sentences(gateway, moved(VoltageDC5, factory, 4)))
                .singleElement()
                .asString()
                .contains("4.00 % above the factory's");
    }

    @Test
    void withNoFactoryGainTheSavedOneServesAndThenTheNominalOne() throws Exception {
        Gateway damaged = on("factory-damaged.bin");
        Gateway blank = on("blank.bin");

        assertThat(sentences(damaged, moved(VoltageDC5, damaged.store.current().coefficients(VoltageDC5), 2)))
                .singleElement()
                .asString()
                .contains("2.00 % above the saved one");
        assertThat(sentences(blank, moved(VoltageDC5, Coefficients.NONE, 3))).isEmpty();
        assertThat(sentences(blank, moved(VoltageDC5, Coefficients.NONE, -13)))
                .singleElement()
                .asString()
                .contains("13.00 % below the nominal one");
        assertThat(sentences(blank, Map.of(Diode, new Coefficients(-0.999f, 0))))
                .isEmpty();
    }
}
