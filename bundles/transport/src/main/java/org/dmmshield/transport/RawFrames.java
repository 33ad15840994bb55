package org.dmmshield.transport;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.RawBus;

/** Single frames on a bus, at another clock than its own. */
record RawFrames(PinBus bus, Duration halfPeriod) implements RawBus {
    @Override
    public void writeRegisters(int first, byte[] values) throws ShieldException {
        Objects.checkFromIndexSize(first, values.length, Hy3131Frames.REGISTERS);
        clocked(open -> {
            open.converter().write(first, values);
            return true;
        });
    }

    @Override
    public byte[] readRegisters(int first, int count) throws ShieldException {
        Objects.checkFromIndexSize(first, count, Hy3131Frames.REGISTERS);
        return clocked(open -> {
            byte[] values = new byte[count];
            open.converter().read(first, values);
            return values;
        });
    }

    @Override
    public Optional<byte[]> readWords(int first, int count) throws ShieldException {
        Objects.checkFromIndexSize(first, count, MicrowireFrames.WORDS);
        byte[] read = clocked(open -> open.eeprom().read(first, count));
        return read[0] == 0 ? Optional.of(Arrays.copyOfRange(read, 1, read.length)) : Optional.empty();
    }

    private <T> T clocked(PinBus.Operation<T> operation) throws ShieldException {
        return bus.perform(open -> {
            open.wires().setClock(halfPeriod);
            try {
                return operation.run(open);
            } finally {
                open.wires().setClock(bus.shield().halfPeriod());
            }
        });
    }
}
