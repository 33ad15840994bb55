package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.api.Scale.Diode;
import static org.dmmshield.api.Scale.VoltageDC5;
import static org.dmmshield.api.calibration.Progress.NONE;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.calibration.files.LocalDisk;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks with a right checksum and odd content. */
class PartialDamageTest {
    private static final byte[] SOUND = Digilent.image("recalibrated.bin");
    private static final byte[] BAD_USER = Images.withMult(SOUND, Images.USER_WORD, VoltageDC5, Float.NaN);
    private static final byte[] BAD_FACTORY =
            Images.withMult(SOUND, Images.FACTORY_WORD, VoltageDC5, Float.POSITIVE_INFINITY);
    private static final byte[] PADDED = Images.withSerial(SOUND, "210356AB");

    private static Gateway on(byte[] image) {
        return new Gateway(image, Path.of("state"), new MemoryDisk());
    }

    private static Coefficients factory(Scale scale) throws Exception {
        return on(SOUND).store.current().factory().orElseThrow().get(scale);
    }

    @Test
    void aBadUserCoefficientGivesWayToTheFactorysOnItsScaleAlone() throws Exception {
        EepromStore store = on(BAD_USER).store;
        Calibration found = store.current();

        for (Scale scale : Scale.values()) {
            boolean bad = scale == VoltageDC5;
            assertThat(found.source(scale)).isEqualTo(bad ? CalibrationSource.FACTORY : CalibrationSource.USER);
            assertThat(found.coefficients(scale))
                    .isEqualTo(bad ? factory(scale) : Images.recalibrated().get(scale));
        }
        assertThat(found.user().orElseThrow()).hasSize(27);
        assertThat(store.verify()).singleElement().asString().contains("VoltageDC5 is not finite");
    }

    @Test
    void aScaleThatIsBadInBothBlocksIsUncalibrated() throws Exception {
        Calibration found = on(Images.withMult(BAD_USER, Images.FACTORY_WORD, VoltageDC5, Float.NaN))
                .store
                .current();

        assertThat(found.source(VoltageDC5)).isEqualTo(CalibrationSource.NONE);
        assertThat(found.source(Diode)).isEqualTo(CalibrationSource.USER);
    }

    @Test
    void aSaveKeepsTheSoundScalesAndTheHistoryHasThem() throws Exception {
        Gateway gateway = on(BAD_USER);

        assertThat(gateway.save(Map.of(Diode, factory(Diode)), "").warnings())
                .singleElement()
                .asString()
                .contains("VoltageDC5", "factory's");
        assertThat(gateway.store.current().coefficients(VoltageDC5)).isEqualTo(factory(VoltageDC5));
        assertThat(gateway.store.verify()).isEmpty();

        gateway.save(Map.of(VoltageDC5, Images.recalibrated().get(VoltageDC5)), "");
        assertThat(gateway.store.revert(1, NONE).warnings()).anyMatch(warning -> warning.contains("VoltageDC5"));
        assertThat(gateway.board.eepromImage()).isEqualTo(SOUND);
    }

    @Test
    void aRestoreLeavesAScaleThatTheFactoryBlockHasLostUnlessTheBackupHasIt() throws Exception {
        Gateway gateway = on(BAD_FACTORY);
        assertThat(gateway.store.restoreFactory(NONE).warnings())
                .singleElement()
                .asString()
                .contains("VoltageDC5");
        assertThat(gateway.store.current().coefficients(Diode)).isEqualTo(factory(Diode));
        assertThat(gateway.store.current().coefficients(VoltageDC5))
                .isEqualTo(Images.recalibrated().get(VoltageDC5));

        Gateway backedUp = on(SOUND);
        backedUp.store.current();
        backedUp.board.swapFor(BAD_FACTORY);
        assertThat(backedUp.store.restoreFactory(NONE).warnings()).isEmpty();
        assertThat(backedUp.store.current().coefficients(VoltageDC5)).isEqualTo(factory(VoltageDC5));
    }

    @Test
    void aSerialNumberPaddedWithNulIsSoundAndItsExportsImport() throws Exception {
        EepromStore store = on(PADDED).store;

        assertThat(store.current().serial()).hasValue("210356AB");
        assertThat(store.verify()).isEmpty();
        String export = store.export();
        for (String name : List.of("210356AB", "unknown")) {
            assertThat(store.importFile(export.replace("210356AB", name).getBytes(UTF_8), false, "", NONE)
                            .warnings())
                    .isEmpty();
        }
        assertThatThrownBy(() -> on(SOUND).store.importFile(export.getBytes(UTF_8), false, "", NONE))
                .hasMessageContainingAll("Line 2", "--force");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2103\0006AB", "210356\7"})
    void otherUnprintableSerialNumbersAreDamaged(String serial) throws Exception {
        assertThat(on(Images.withSerial(SOUND, serial)).store.current().serial())
                .isEmpty();
    }

    @Test
    void theFilesThatWereKeptWhileAPaddedSerialNumberCountedAsDamagedStayInUse(@TempDir Path state) throws Exception {
        Path folder = Files.createDirectories(state.resolve("boards/unknown-ebe9709483539e94"));
        for (String name : List.of("backup.txt", "saved-000001.txt", "saved-000002.txt")) {
            try (InputStream file = getClass().getResourceAsStream("format-1/padded-serial/" + name)) {
                Files.copy(file, folder.resolve(name));
            }
        }

        EepromStore store = new Gateway(PADDED, state, new LocalDisk()).store;

        assertThat(store.current().serial()).hasValue("210356AB");
        assertThat(store.history()).extracting(SavedCalibration::note).contains("before the update");
    }
}
