package org.dmmshield.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PinBusTest {
    private final SimulatedBoard board = SimulatedBoard.virtual(Digilent.image("factory-fresh.bin"));
    private final ProbedPins pins = new ProbedPins(board);
    private final PinBus bus = new PinBus(pins);

    @AfterEach
    void noRuleOfTheChipsWasBroken() {
        assertThat(board.violations()).isEmpty();
    }

    @Test
    void everyFrameOfDigilentsLibraryIsSentAndAnswered() throws Exception {
        // The frames come from a model that powers up with no brown-out flag.
        bus.readRegisters(0x1E, 1);
        pins.frames.clear();

        selectAndRead("VoltageDC5", Line.RLU, -1234567);
        selectAndRead("CurrentAC5m", Line.RLI, 0x0123456789L);
        bus.writeWord(0x05, 0xBEEF);

        List<Digilent.Row> expected = Digilent.table("frames.tsv");
        assertThat(pins.frames).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            Digilent.Row row = expected.get(i);
            ProbedPins.Frame frame = pins.frames.get(i);
            String sent = row.text("host_to_shield");
            if (row.text("target").equals("dmm") && sent.charAt(7) == '1') {
                sent = sent.substring(0, 8) + ".".repeat(sent.length() - 8);
            }
            assertThat(frame.target()).as(row.text("step")).isEqualTo(row.text("target"));
            assertThat(frame.fromHost()).as(row.text("step")).matches(sent);
            assertThat(frame.fromShield())
                    .as(row.text("step"))
                    .matches(row.text("shield_to_host").replace('-', '.'));
        }
    }

    @Test
    void readsTheWholeEeprom() throws Exception {
        assertThat(bus.readWords(0, 256)).isEqualTo(Digilent.image("factory-fresh.bin"));
    }

    @Test
    void bitErrorsInReadsAndInTheCheckOfAWriteArePutRightAndCounted() throws Exception {
        board.inject(new Fault.Noise(1e-3));

        for (int i = 0; i < 300; i++) {
            bus.writeWord(i % 31, 201 * i);
            assertThat(bus.readWords(i % 200, 40))
                    .isEqualTo(Arrays.copyOfRange(board.eepromImage(), i % 200 * 2, i % 200 * 2 + 80));
        }
        assertThat(bus.retries()).isGreaterThan(100);
    }

    @Test
    void anEepromThatNeverReadsTheSameIsAnErrorWithItsCure() {
        board.inject(new Fault.Noise(0.3));

        assertThatThrownBy(() -> bus.readWords(0, 256)).hasMessageContainingAll("bit errors", "slower bus clock");
    }

    @Test
    void theMarginsAroundAFrameShrinkWithTheClock() throws Exception {
        Shield fast = Shield.named("fast", Path.of("target")).withHalfPeriod(Shield.MIN_HALF_PERIOD);
        PinBus fastBus =
                new PinBus(SimulatedBoard.virtual(fast, board.eepromImage()).pins());

        assertThat(10 * nanosToReadTheEeprom(fastBus)).isEqualTo(nanosToReadTheEeprom(bus));
    }

    @Test
    void touchesNothingBeforeItsFirstUseAndThenDisablesWritesFirst() throws Exception {
        assertThat(board.counters().clocks()).isZero();

        bus.readRegisters(0x1E, 1);

        assertThat(pins.frames.get(0).fromHost()).isEqualTo("10000000000");
    }

    @Test
    void theHalfPeriodIsASetting() throws Exception {
        Shield slow = Shield.named("slow", Path.of("target")).withHalfPeriod(Shield.MAX_HALF_PERIOD);
        PinBus slowBus =
                new PinBus(SimulatedBoard.virtual(slow, board.eepromImage()).pins());

        assertThat(nanosToReadTheEeprom(slowBus)).isGreaterThan(2 * 256 * 16 * 200_000L);
        assertThat(nanosToReadTheEeprom(bus)).isBetween(2 * 256 * 16 * 20_000L, 2 * 256 * 16 * 25_000L);
    }

    @Test
    void relaysThatAreAlreadySetDoNotMove() throws Exception {
        bus.setRelays(Set.of(Line.RLU));
        bus.setRelays(Set.of(Line.RLU));

        assertThat(board.counters().relayOperations()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0x8C, 0x92, 0x93, 0xFF, 0x105})
    void theSerialAndFactoryWordsCannotBeWritten(int address) {
        assertThatThrownBy(() -> bus.writeWord(address, 0)).isInstanceOf(IllegalArgumentException.class);
        assertThat(board.counters().clocks()).isZero();
    }

    @Test
    void aValueCannotSpillIntoTheAddress() {
        assertThatThrownBy(() -> bus.writeWord(0x13, 0x80_0000)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anIgnoredWriteIsNoticedAndLeavesWritesDisabled() {
        board.ignoreEepromWrites(true);

        assertThatThrownBy(() -> bus.writeWord(5, 0x1234)).isInstanceOf(ShieldException.class);
        assertThat(board.writesEnabled()).isFalse();
    }

    @Test
    void aChipThatWasStuckBusyIsProtectedAgainOnceItListens() throws Exception {
        bus.readRegisters(0, 1);
        pins.onClock = () -> board.stickEepromBusy(pins.frames.size() > 2);
        assertThatThrownBy(() -> bus.writeWord(5, 0x1234)).isInstanceOf(ShieldException.class);

        pins.onClock = () -> {};
        board.stickEepromBusy(false);
        bus.readWords(0, 1);

        assertThat(board.writesEnabled()).isFalse();
    }

    @Test
    void aDataLineStuckHighIsNotTakenForABlankChip() {
        board.stickDataLine(true);

        assertThatThrownBy(() -> bus.readWords(0, 1)).hasMessageContaining("stays high");
    }

    @Test
    void afterThePinsFailedNoResultIsGivenUntilTheRelaysAreSetAgain() throws Exception {
        bus.setRelays(Set.of(Line.RLU));
        pins.failing = true;
        assertThatThrownBy(() -> bus.readWords(0, 1)).hasMessage("The GPIO went away.");
        pins.failing = false;

        assertThatThrownBy(() -> bus.readRegisters(0, 3)).hasMessageContaining("relays were released");
        bus.setRelays(Set.of(Line.RLU));

        assertThat(bus.readRegisters(0, 3)).hasSize(3);
        assertThat(board.level(Line.RLU)).isTrue();
    }

    @Test
    void closingReleasesTheRelaysAndThePinsForGood() throws Exception {
        bus.setRelays(Set.of(Line.RLD));

        bus.close();

        assertThat(board.level(Line.RLD)).isFalse();
        assertThatThrownBy(() -> bus.readWords(0, 1)).hasMessageContaining("has stopped");
        assertThat(new PinBus(pins).readWords(0, 1)).hasSize(2);
    }

    @Test
    void closingDoesNotWaitForAStuckCallWhoseThreadThenReleasesThePins() throws Exception {
        bus.setRelays(Set.of(Line.RLD));
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        CompletableFuture<Void> freed = new CompletableFuture<>();
        pins.onClock = () -> {
            stuck.complete(null);
            freed.join();
        };
        FutureTask<byte[]> call = new FutureTask<>(() -> bus.readRegisters(0, 1));
        new Thread(call).start();
        stuck.get();

        bus.close();
        freed.complete(null);
        call.get();

        assertThat(board.level(Line.RLD)).isFalse();
    }

    @Test
    void framesOfSeveralThreadsNeverMix() throws Exception {
        byte[] image = board.eepromImage();
        FutureTask<Boolean> reader = new FutureTask<>(() -> {
            boolean same = true;
            for (int i = 0; i < 20; i++) {
                same &= Arrays.equals(bus.readWords(0, 256), image);
            }
            return same;
        });
        new Thread(reader).start();

        for (int i = 0; !reader.isDone(); i++) {
            bus.writeRegisters(0x21, new byte[] {(byte) i});
            assertThat(bus.readRegisters(0x21, 1)).containsExactly((byte) i);
        }

        assertThat(reader.get()).isTrue();
    }

    private void selectAndRead(String scale, Line relay, long counts) throws Exception {
        String hex = Digilent.table("scales.tsv").stream()
                .filter(row -> row.text("name").equals(scale))
                .findFirst()
                .orElseThrow()
                .text("registers_1F_to_36");
        board.pinCounts(counts);
        bus.writeRegisters(0x37, new byte[] {0x60});
        bus.setRelays(Set.of(relay));
        bus.writeRegisters(0x1F, HexFormat.ofDelimiter(" ").parseHex(hex));
        bus.readRegisters(0x1F, 24);
        bus.timeline().sleep(Duration.ofSeconds(1).toNanos());
        bus.readRegisters(0x00, 32);
    }

    private static long nanosToReadTheEeprom(Bus bus) throws ShieldException {
        long start = bus.timeline().nanos();
        bus.readWords(0, 256);
        return bus.timeline().nanos() - start;
    }
}
