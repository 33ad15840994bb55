package org.dmmshield.api.board;

import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Single frames at a chosen clock, with each bit as it arrived: nothing is read twice, and nothing is judged. This is
 * how wires are tested. It cannot move a relay or write to the EEPROM. Its methods throw only if the pins fail.
 */
@ProviderType
public interface RawBus {
    /** Writes consecutive HY3131 registers. */
    void writeRegisters(int first, byte[] values) throws ShieldException;

    /** Reads consecutive HY3131 registers. */
    byte[] readRegisters(int first, int count) throws ShieldException;

    /** Reads consecutive EEPROM words, two bytes for each. Returns nothing if the zero that leads them was a one. */
    Optional<byte[]> readWords(int first, int count) throws ShieldException;
}
