package org.dmmshield.engine.check;

import java.nio.ByteBuffer;
import java.util.List;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.RawBus;

/**
 * Patterns that are written to the HY3131 and read back, since it has no identity register.
 *
 * <p>With a wrong CS_EEPROM wire the EEPROM hears them too, and may begin to listen at any bit. It takes 10011 as the
 * instruction that allows writes, so no frame here holds those bits. The converter's reset does, and is not sent.
 */
final class Echo {
    static final int BITS = Short.SIZE;
    static final List<Integer> PATTERNS = List.of(0x55AA, 0xAA55, 0xF00F, 0x0FF0);

    /** The comparator's thresholds and the converter's timing: every bit reads back, and none reaches the probes. */
    private static final int FIRST_REGISTER = 0x21;

    private Echo() {}

    static void write(RawBus bus, int pattern) throws ShieldException {
        bus.writeRegisters(
                FIRST_REGISTER,
                ByteBuffer.allocate(Short.BYTES).putChar((char) pattern).array());
    }

    static int read(RawBus bus) throws ShieldException {
        return ByteBuffer.wrap(bus.readRegisters(FIRST_REGISTER, Short.BYTES)).getChar();
    }
}
