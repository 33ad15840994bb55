package org.dmmshield.calibration;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.RawBus;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.simulator.SimulatedBoard;

/** An EEPROM at the level of words: quick enough to try every pair of power cuts. */
final class WordBus implements Bus {
    private static final Pins PINS = SimulatedBoard.virtual().pins();

    final byte[] memory;
    final MemoryDisk disk;
    private Power power = Power.steady();

    WordBus(byte[] memory, MemoryDisk disk) {
        this.memory = memory.clone();
        this.disk = disk.copy();
    }

    WordBus copy() {
        return new WordBus(memory, disk);
    }

    /** Starts the gateway on this supply. */
    EepromStore boot(Power supply) {
        power = supply;
        disk.power = supply;
        return new EepromStore(this, disk);
    }

    @Override
    public byte[] readWords(int first, int count) {
        return Arrays.copyOfRange(memory, 2 * first, 2 * (first + count));
    }

    @Override
    public void writeWord(int address, int value) {
        Optional<Power.Outcome> cut = power.step();
        switch (cut.orElse(Power.Outcome.NEW)) {
            case NEW -> put(address, value);
            case ERASED -> put(address, 0xFFFF);
            case GARBAGE -> put(address, new Random(address * 31L + value).nextInt());
            case LUCKY -> putLucky(address);
            case OLD -> {}
        }
        if (cut.isPresent()) {
            disk.loseUnsynced();
            throw new Power.Cut();
        }
    }

    private void putLucky(int address) {
        put(address, 0x23);
        int error = Images.sumError(Images.user(memory));
        memory[2 * address + 1] = (byte) (address == LAST_WRITABLE_WORD ? error : -error);
    }

    private void put(int address, int value) {
        memory[2 * address] = (byte) value;
        memory[2 * address + 1] = (byte) (value >> 8);
    }

    @Override
    public Shield shield() {
        return PINS.shield();
    }

    @Override
    public Timeline timeline() {
        return PINS.timeline();
    }

    @Override
    public void writeRegisters(int first, byte[] values) {
        throw new AssertionError("The store has no business with the converter");
    }

    @Override
    public byte[] readRegisters(int first, int count) {
        throw new AssertionError("The store has no business with the converter");
    }

    @Override
    public RawBus raw(Duration halfPeriod) {
        throw new AssertionError("The store has no business with unverified reads");
    }

    @Override
    public void setRelays(Set<Line> pulled) {
        throw new AssertionError("The store has no business with the relays");
    }
}
