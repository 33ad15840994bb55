package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.api.Scale.VoltageDC5;
import static org.dmmshield.calibration.Calibrations.JUNE;
import static org.dmmshield.calibration.Calibrations.MARCH;
import static org.dmmshield.calibration.Calibrations.SERIAL;
import static org.dmmshield.calibration.Calibrations.last;
import static org.dmmshield.calibration.Calibrations.save;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.api.calibration.Unarchived;
import org.dmmshield.reference.Digilent;
import org.dmmshield.support.Sha256;
import org.junit.jupiter.api.Test;

/** A board's files on their way from an old gateway to a new one. */
class ArchiveMergeTest {
    private final WordBus old = new WordBus(Digilent.image("factory-fresh.bin"), new MemoryDisk());
    private final EepromStore there = old.boot(Power.steady());
    private final Path folder = Calibrations.folder(old.shield().stateDirectory());

    /** Returns a gateway that is set up later, with this chip. */
    private static WordBus gatewayWith(byte[] memory) throws Exception {
        WordBus gateway = new WordBus(memory, new MemoryDisk());
        gateway.timeline().sleep(1_000_000_000);
        return gateway;
    }

    @Test
    void aNewGatewayWithNoBoardGetsTheVeryFiles() throws Exception {
        save(there, MARCH, "march");
        WordBus fresh = gatewayWith(new byte[512]);
        Power power = Power.steady();
        EepromStore here = fresh.boot(power);

        assertThat(here.unarchive(there.archive()).calibrations()).isEqualTo(2);

        assertThat(fresh.disk.files).containsExactlyInAnyOrderEntriesOf(old.disk.files);
        assertThat(fresh.memory).containsOnly(0);
        assertThatThrownBy(here::archive).isInstanceOf(ShieldException.class).hasMessageContaining("does not answer");
    }

    @Test
    void collidingNumbersMoveWithTheirReportsAndRevertsAndOpeningAgainChangesNothing() throws Exception {
        save(there, MARCH, "march");
        save(there, JUNE, "june");
        there.revert(2, Progress.NONE);
        byte[] archive = there.archive();
        WordBus fresh = gatewayWith(old.memory);
        EepromStore here = fresh.boot(Power.steady());
        here.current();

        Unarchived result = here.unarchive(archive);

        assertThat(here.calibrationDates()).isEqualTo(Map.of(VoltageDC5, MARCH.time()));
        assertThat(result.remarks()).contains("The archive's number 2 is number 3 here.");
        assertThat(here.history())
                .map(saved -> saved.number() + " " + saved.note())
                .containsExactly(
                        "1 Found on the board", "2 Found on the board", "3 march", "4 june", "5 Back to number 3");
        assertThat(here.history().get(3).report().orElseThrow().runs()).containsExactly(JUNE);
        Map<Path, byte[]> merged = new HashMap<>(fresh.disk.files);
        assertThat(here.unarchive(archive).files()).isZero();
        assertThat(here.unarchive(here.archive()).files()).isZero();
        assertThat(fresh.disk.files).containsExactlyInAnyOrderEntriesOf(merged);
        assertThat(there.unarchive(here.archive()).calibrations())
                .as("the way back")
                .isOne();
        assertThat(fresh.memory).isEqualTo(old.memory);
    }

    @Test
    void afterAnOldArchiveTheHistoryStillEndsWithWhatTheBoardHolds() throws Exception {
        save(there, MARCH, "march");
        byte[] archive = there.archive();
        EepromStore here = gatewayWith(old.memory).boot(Power.steady());
        save(here, JUNE, "june");

        here.unarchive(archive);

        assertThat(last(here).coefficients()).containsEntry(VoltageDC5, JUNE.after());
        assertThat(here.calibrationDates()).isEqualTo(Map.of(VoltageDC5, JUNE.time()));
    }

    @Test
    void aJournalInTheArchiveNeverReachesTheChip() throws Exception {
        tear(old);
        byte[] torn = old.memory.clone();
        byte[] archive = old.boot(Power.steady()).archive();
        WordBus fresh = gatewayWith(torn);

        Unarchived result = fresh.boot(Power.steady()).unarchive(archive);
        EepromStore here = fresh.boot(Power.steady());
        here.current();

        assertThat(old.memory).isEqualTo(torn);
        assertThat(fresh.memory).isEqualTo(torn);
        assertThat(result.remarks()).singleElement().asString().contains("Number 2 was unfinished");
        assertThat(last(here).note()).isEqualTo("Unfinished when it was archived. torn");
        here.revert(2, Progress.NONE);
        assertThat(here.calibrationDates()).isEqualTo(Map.of(VoltageDC5, JUNE.time()));
    }

    @Test
    void aSaveThatIsUnfinishedHereKeepsItsNumber() throws Exception {
        save(there, MARCH, "march");
        WordBus fresh = gatewayWith(old.memory);
        tear(fresh);
        byte[] torn = fresh.memory.clone();
        EepromStore here = fresh.boot(Power.steady());

        here.unarchive(there.archive());

        assertThat(fresh.memory).isEqualTo(torn);
        assertThat(here.history()).map(SavedCalibration::note).containsSubsequence("torn", "march");
    }

    @Test
    void aMergeThatLosesPowerAnywhereIsCompletedByTheNext() throws Exception {
        save(there, MARCH, "march");
        there.revert(1, Progress.NONE);
        byte[] archive = there.archive();
        WordBus start = gatewayWith(old.memory);
        start.boot(Power.steady()).current();
        WordBus uncut = start.copy();
        Power steady = Power.steady();
        uncut.boot(steady).unarchive(archive);

        for (int step = 0; step < steady.steps(); step++) {
            WordBus cut = start.copy();
            EepromStore doomed = cut.boot(new Power(step, Power.Outcome.OLD));
            assertThatThrownBy(() -> doomed.unarchive(archive)).isInstanceOf(Power.Cut.class);
            cut.boot(Power.steady()).unarchive(archive);
            assertThat(cut.disk.files).containsExactlyInAnyOrderEntriesOf(uncut.disk.files);
        }
    }

    @Test
    void theArchivesBackupMendsAFactoryBlockThatWasLostBeforeTheMove() throws Exception {
        save(there, MARCH, "");
        byte[] damaged = old.memory.clone();
        damaged[2 * Images.FACTORY_WORD + 9] ^= 1;
        WordBus fresh = gatewayWith(damaged);
        EepromStore here = fresh.boot(Power.steady());
        here.current();

        here.unarchive(there.archive());
        here.restoreFactory(Progress.NONE);

        assertThat(here.current().user()).isEqualTo(there.current().factory());
        assertThat(fresh.disk.named("archived-.*-backup")).hasSize(1);
    }

    @Test
    void theLargerRelayCountAndTheLaterCheckAreKeptAndOtherFilesSetAside() throws Exception {
        WordBus fresh = gatewayWith(old.memory);
        put(old, "relays.txt", "operations=1000");
        put(fresh, "relays.txt", "operations=900");
        put(old, "check.txt", "time=2024-01-01T00:00:00Z");
        put(fresh, "check.txt", "time=2025-01-01T00:00:00Z");
        old.disk.files.put(folder.resolve("journal.txt.damaged-0badf00d"), new byte[] {1});
        EepromStore here = fresh.boot(Power.steady());

        here.unarchive(there.archive());

        assertThat(fresh.disk.files.get(folder.resolve("relays.txt")))
                .asString(UTF_8)
                .contains("=1000\n");
        assertThat(fresh.disk.files.get(folder.resolve("check.txt")))
                .asString(UTF_8)
                .contains("=2025-");
        assertThat(fresh.disk.list(folder)).anyMatch(name -> name.matches("archived-.*-journal.txt.damaged-0badf00d"));
        assertThat(here.unarchive(there.archive()).files()).isZero();
    }

    @Test
    void aDeadBoardAndAReadOnlyDiskAreArchivedAllTheSame() throws Exception {
        save(there, MARCH, "");
        old.disk.changesLeft = 0;
        Arrays.fill(old.memory, (byte) 0);

        assertThat(gatewayWith(old.memory)
                        .boot(Power.steady())
                        .unarchive(there.archive())
                        .calibrations())
                .isEqualTo(2);
    }

    private void put(WordBus gateway, String name, String field) {
        String text = "dmmshield-state 1\nboard=" + SERIAL + "\n" + field + "\n";
        String seal = "sha256=" + HexFormat.of().formatHex(Sha256.of(text.getBytes(UTF_8))) + "\n";
        gateway.disk.files.put(folder.resolve(name), (text + seal).getBytes(UTF_8));
    }

    /** Cuts the power in the second word: the journals and the report take three steps each. */
    private static void tear(WordBus gateway) throws Exception {
        gateway.boot(Power.steady()).current();
        assertThatThrownBy(() -> save(gateway.boot(new Power(10, Power.Outcome.GARBAGE)), JUNE, "torn"))
                .isInstanceOf(Power.Cut.class);
        assertThat(Images.digilentAccepts(gateway.memory)).isFalse();
    }
}
