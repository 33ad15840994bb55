package org.dmmshield.api.board;

import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Whole operations on one shield's two chips and relays, one at a time. This service is for the engine and the
 * calibration store; anyone else who writes here spoils their work.
 */
@ProviderType
public interface Bus {
    /** The last EEPROM word that can be written. The serial number and the factory calibration follow it. */
    int LAST_WRITABLE_WORD = 0x8B;

    /** Returns the shield's name and settings. */
    Shield shield();

    /** Returns the time that the shield lives in. */
    Timeline timeline();

    /** Writes consecutive HY3131 registers in one frame. */
    void writeRegisters(int first, byte[] values) throws ShieldException;

    /** Reads consecutive HY3131 registers in one frame. It may hold bit errors. */
    byte[] readRegisters(int first, int count) throws ShieldException;

    /**
     * Returns the same wires for testing, at this half-period or any other that a {@link Shield} can have.
     *
     * @throws IllegalArgumentException if it cannot have it
     */
    RawBus raw(Duration halfPeriod);

    /** Pulls exactly these relay lines. All are released before any is pulled; if nothing changes, none moves. */
    void setRelays(Set<Line> pulled) throws ShieldException;

    /** Reads consecutive EEPROM words, and returns two bytes for each, the low one first. Bit errors are put right. */
    byte[] readWords(int first, int count) throws ShieldException;

    /** Returns whether {@link #readWords} would give these bytes. If it would, this takes fewer clocks. */
    default boolean holdsWords(int first, byte[] expected) throws ShieldException {
        return Arrays.equals(readWords(first, expected.length / 2), expected);
    }

    /** Returns how many reads of the EEPROM have held a bit error, and been put right by reading again. */
    default long retries() {
        return 0;
    }

    /**
     * Returns how often this bus has moved a relay. A pull counts for its release too, which may come when nobody is left to
     * count it. Any thread may ask, and never waits.
     */
    default long relayOperations() {
        return 0;
    }

    /**
     * Writes one EEPROM word and reads it back. The chip accepts writes during this call only.
     *
     * @throws IllegalArgumentException if the address is past {@link #LAST_WRITABLE_WORD}
     */
    void writeWord(int address, int value) throws ShieldException;
}
