package org.dmmshield.transport;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.RawBus;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.Rereads;
import org.dmmshield.support.Worker;
import org.jspecify.annotations.Nullable;

/** The one owner of a shield's pins. It opens them at first use, and again after they have failed. */
public final class PinBus implements Bus, AutoCloseable {
    /** Short bursts, so that a meter's poll or a close never waits long for the lock. */
    private static final int WORDS_PER_BURST = 16;

    record Link(OpenPins pins, Wires wires, Hy3131Frames converter, MicrowireFrames eeprom, Relays relays) {}

    interface Operation<T> {
        /** Returns the shield's answer, right or wrong; throws if the pins themselves failed. */
        T run(Link link) throws ShieldException;
    }

    private final Pins pins;
    private volatile boolean closed;

    /** Guards the pins and the fields below. It is fair, so that a long save cannot starve the meter. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final Rereads rereads = new Rereads();
    private final AtomicLong relayPulls = new AtomicLong();
    private @Nullable Link link;
    private Set<Line> wantedRelays = Set.of();
    private boolean lastWriteUnfinished;

    public PinBus(Pins pins) {
        this.pins = pins;
    }

    @Override
    public Shield shield() {
        return pins.shield();
    }

    @Override
    public Timeline timeline() {
        return pins.timeline();
    }

    @Override
    public void writeRegisters(int first, byte[] values) throws ShieldException {
        Objects.checkFromIndexSize(first, values.length, Hy3131Frames.REGISTERS);
        perform(open -> {
            open.converter().write(first, values);
            return true;
        });
    }

    @Override
    public byte[] readRegisters(int first, int count) throws ShieldException {
        Objects.checkFromIndexSize(first, count, Hy3131Frames.REGISTERS);
        byte[] values = new byte[count];
        // Reopened pins have released the relays, perhaps during another thread's call. A result would look right.
        boolean relaysHeld = perform(open -> {
            open.converter().read(first, values);
            return open.relays().are(wantedRelays);
        });
        if (!relaysHeld && first < Hy3131Frames.RESULT_REGISTERS) {
            throw new ShieldException("The relays were released after the pins failed. Check the gateway's GPIO.");
        }
        return values;
    }

    @Override
    public RawBus raw(Duration halfPeriod) {
        return new RawFrames(this, shield().withHalfPeriod(halfPeriod).halfPeriod());
    }

    @Override
    public void setRelays(Set<Line> pulled) throws ShieldException {
        if (!Relays.LINES.containsAll(pulled)) {
            throw new IllegalArgumentException("Not all of " + pulled + " are relays");
        }
        perform(open -> {
            wantedRelays = Set.copyOf(pulled);
            open.relays().set(wantedRelays);
            return true;
        });
    }

    @Override
    public byte[] readWords(int first, int count) throws ShieldException {
        Objects.checkFromIndexSize(first, count, MicrowireFrames.WORDS);
        ByteBuffer bytes = ByteBuffer.allocate(2 * count);
        while (bytes.hasRemaining()) {
            int words = Math.min(WORDS_PER_BURST, bytes.remaining() / 2);
            bytes.put(readBurst(first + bytes.position() / 2, words, Optional.empty()));
        }
        return bytes.array();
    }

    @Override
    public boolean holdsWords(int first, byte[] expected) throws ShieldException {
        Objects.checkFromIndexSize(first, expected.length / 2, MicrowireFrames.WORDS);
        for (int word = 0; word < expected.length / 2; word += WORDS_PER_BURST) {
            int count = Math.min(WORDS_PER_BURST, expected.length / 2 - word);
            ByteBuffer part = ByteBuffer.wrap(expected, 2 * word, 2 * count);
            if (!readBurst(first + word, count, Optional.of(part)).equals(part)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public long retries() {
        return rereads.retries();
    }

    @Override
    public long relayOperations() {
        return 2 * relayPulls.get();
    }

    @Override
    public void writeWord(int address, int value) throws ShieldException {
        if (address < 0 || address > LAST_WRITABLE_WORD || value >>> 16 != 0) {
            throw new IllegalArgumentException(
                    String.format("Refusing to write %04X to EEPROM word %02X", value, address));
        }
        boolean finished = perform(open -> {
            lastWriteUnfinished = !open.eeprom().write(address, value);
            return !lastWriteUnfinished;
        });
        if (!finished) {
            throw new ShieldException(String.format(
                    "The EEPROM stays busy after a write to word %02X. Check the shield's power and the DO wire.",
                    address));
        }
        ByteBuffer written = ByteBuffer.wrap(new byte[] {(byte) value, (byte) (value >> 8)});
        int found = readBurst(address, 1, Optional.of(written))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getChar();
        if (found != value) {
            throw new ShieldException(String.format(
                    "EEPROM word %02X reads %04X after %04X was written. Check the shield's power; the chip may be worn out.",
                    address, found, value));
        }
    }

    /**
     * Gives the pins up. An operation that is under way finishes its frames first, and no other begins. That operation
     * or the closing of the pins may be stuck, so both are left to a worker, and waited for only a moment.
     */
    @Override
    public void close() {
        closed = true;
        Worker closer = new Worker("DMM Shield closing " + shield().name(), () -> {
            lock.lock();
            try {
                releasePins();
            } finally {
                lock.unlock();
            }
        });
        closer.start();
        closer.awaitEnd();
    }

    /** Reads words until the reads agree. One read is enough if it is as expected. */
    private ByteBuffer readBurst(int first, int count, Optional<ByteBuffer> expected) throws ShieldException {
        Predicate<byte[]> isExpected =
                read -> read[0] == 0 && expected.equals(Optional.of(ByteBuffer.wrap(read, 1, 2 * count)));
        byte[] burst = perform(open -> {
                    if (lastWriteUnfinished) {
                        // A chip that was still busy has missed this.
                        open.eeprom().disableWrites();
                    }
                    return rereads.read(
                            () -> open.eeprom().read(first, count),
                            read -> isExpected.test(read) ? 1 : rereads.enough(2));
                })
                .orElseThrow(() -> new ShieldException(
                        "The EEPROM reads differently every time: the DO wire has too many bit errors. "
                                + Rereads.CURE));
        if (burst[0] != 0) {
            throw new ShieldException(
                    "The EEPROM does not answer: the data line stays high. Check the DO and CS_EEPROM wires.");
        }
        return ByteBuffer.wrap(burst, 1, 2 * count);
    }

    <T> T perform(Operation<T> operation) throws ShieldException {
        boolean pinsWork = false;
        lock.lock();
        try {
            T answer = operation.run(connect());
            pinsWork = true;
            return answer;
        } finally {
            try {
                if (!pinsWork || closed) {
                    releasePins();
                }
            } finally {
                lock.unlock();
            }
        }
    }

    private Link connect() throws ShieldException {
        if (closed) {
            throw new ShieldException("The shield's bus has stopped, for an update or a change of settings.");
        }
        if (link == null) {
            OpenPins open = pins.open();
            Wires wires = new Wires(open, timeline(), shield().halfPeriod());
            link = new Link(
                    open,
                    wires,
                    new Hy3131Frames(wires),
                    new MicrowireFrames(wires, timeline()),
                    new Relays(open, timeline(), relayPulls));
            // The last owner may have let go in mid-frame a moment ago.
            timeline().spin(shield().halfPeriod().toNanos());
            // Enabled writes outlive a restart of the host.
            link.eeprom().disableWrites();
        }
        return link;
    }

    private void releasePins() {
        Link open = link;
        link = null;
        if (open != null) {
            open.pins().close();
        }
    }
}
