package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.api.calibration.Progress.NONE;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dmmshield.api.ShieldException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoShieldTest {
    private static final byte[] FILE = "08, 0.010000, 0.000000\n".getBytes(UTF_8);

    private final MemoryDisk disk = new MemoryDisk();
    private final Gateway gateway = new Gateway("blank.bin", Path.of("state"), disk);
    private final EepromStore store = gateway.store;

    @ParameterizedTest
    @ValueSource(strings = {"unplugged", "DO low", "DO high"})
    void everyOperationSaysSoAndLeavesNoFile(String fault) {
        switch (fault) {
            case "unplugged" -> gateway.board.unplug();
            default -> gateway.board.stickDataLine(fault.equals("DO high"));
        }

        List<ThrowingCallable> operations = List.of(
                store::current,
                store::refresh,
                store::verify,
                store::history,
                store::export,
                store::discard,
                () -> store.apply(Gateway.NEW_VOLTS),
                () -> store.gainChanges(Gateway.NEW_VOLTS),
                () -> store.save("", NONE),
                () -> store.restoreFactory(NONE),
                () -> store.revert(1, NONE),
                () -> store.previewImport(FILE, false),
                () -> store.importFile(FILE, true, "", NONE),
                () -> store.readOwnerWords(0, 1),
                () -> store.writeOwnerWords(0, List.of(0)));

        assertThat(operations)
                .allSatisfy(operation -> assertThatThrownBy(operation)
                        .isInstanceOf(ShieldException.class)
                        .hasMessageContaining("does not answer"));
        assertThat(disk.files).isEmpty();
        assertThat(gateway.writes()).isZero();
    }

    @Test
    void aBlankChipWorksOnceItAnswers() throws Exception {
        gateway.board.unplug();
        assertThatThrownBy(store::current).hasMessageContaining("does not answer");

        gateway.board.plugIn();

        assertThat(store.importFile(FILE, false, "", NONE).scales()).isOne();
        assertThat(Images.digilentAccepts(gateway.board.eepromImage())).isTrue();
    }
}
