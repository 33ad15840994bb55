package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whole frames, from the real transport through real Pi4J objects to the simulated shield. */
class FramesTest extends OnFakeKernel {
    private static final int FIRST_SETTING = 0x1F;

    /** The 24 registers of the 5 V DC scale. */
    private static final byte[] SETTINGS = HexFormat.of().parseHex("006000178B0111005531002200009028A080C73320000000");

    private final SimulatedBoard board = SimulatedBoard.virtual();
    private PinBus bus;

    @BeforeEach
    void plugIn() throws ShieldException {
        chip.plug(board.pins().open(), Wirings.usualPins());
        header = headerIn(board.pins().timeline());
        bus = new PinBus(usual());
    }

    @AfterEach
    void endIdleWithNoViolation() throws InterruptedException {
        bus.close();
        // The bus waits only a moment for the worker that closes its pins.
        awaitThread("DMM Shield closing bench");
        assertIdle();
        assertThat(board.violations()).isEmpty();
    }

    @Test
    void registersReadBackAsWritten() throws Exception {
        bus.writeRegisters(FIRST_SETTING, SETTINGS);
        assertThat(bus.readRegisters(FIRST_SETTING, SETTINGS.length)).isEqualTo(SETTINGS);
    }

    @Test
    void theWholeEepromIsReadAndAWordIsWritten() throws Exception {
        assertThat(bus.readWords(0, 256)).isEqualTo(board.eepromImage());

        bus.writeWord(1, 0xA55A);
        assertThat(Arrays.copyOfRange(board.eepromImage(), 2, 4)).containsExactly(0x5A, 0xA5);
    }

    @Test
    void aFrameTakesAtMostThreeSystemCallsAClock() throws Exception {
        bus.writeRegisters(FIRST_SETTING, SETTINGS);
        kernel.events.clear();
        kernel.calls.set(0);

        bus.readRegisters(0, FIRST_SETTING);

        assertThat(kernel.calls).hasValueBetween(1, 3 * Collections.frequency(kernel.events, "16 = 1"));
    }

    @Test
    void stoppingReleasesTheRelays() throws Exception {
        bus.setRelays(Set.of(Line.RLU));
        assertThat(board.level(Line.RLU)).isTrue();

        header.stop(LONG_ENOUGH);

        assertIdle();
        assertThatThrownBy(() -> bus.readRegisters(FIRST_SETTING, 1)).isInstanceOf(ShieldException.class);
    }

    @Test
    void aNeighbourComesAndGoesBetweenFrames() throws Exception {
        OpenPins neighbour = other().open();
        bus.writeRegisters(FIRST_SETTING, SETTINGS);
        neighbour.close();
        assertThat(bus.readRegisters(FIRST_SETTING, SETTINGS.length)).isEqualTo(SETTINGS);
    }

    private void assertIdle() {
        assertThat(Lines.OUTPUTS).allMatch(line -> board.level(line) == line.idleLevel());
    }
}
