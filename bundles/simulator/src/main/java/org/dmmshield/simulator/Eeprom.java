package org.dmmshield.simulator;

import java.util.Locale;
import org.dmmshield.api.ShieldException;

/** The 93LC66B's instruction logic. It takes DI, and moves DO, on the rising edge. */
final class Eeprom {
    private enum Phase {
        /** Not selected, selected since before the last power-up, or past the end of an instruction. */
        DEAF,
        AWAITING_START,
        INSTRUCTION,
        DATA,
        /** A write or an erase is complete, and starts when CS falls. */
        ARMED,
        READING
    }

    private static final int INSTRUCTION_BITS = 10;
    private static final int WORD_BITS = 16;

    private static final int WRITE = 0b01;
    private static final int READ = 0b10;
    private static final int ERASE = 0b11;

    // With opcode 00, the top two address bits say what to do.
    private static final int EWDS = 0b00;
    private static final int WRAL = 0b01;
    private static final int ERAL = 0b10;

    private static final long WRITE_NANOS = 6_000_000;
    private static final long WRITE_ALL_NANOS = 15_000_000;

    private final Cells cells;
    private final Tally tally;

    private Phase phase = Phase.DEAF;
    private int shifter;
    private int bits;
    private int address;
    private boolean wholeChip;
    private long programmingNanos;
    private boolean output;
    private boolean writesEnabled;
    private long writeEnables;
    private boolean floatsHigh = true;
    private boolean showsStatus;
    private boolean stuckBusy;
    private long busyUntil = Long.MIN_VALUE;

    Eeprom(Cells cells, Tally tally) {
        this.cells = cells;
        this.tally = tally;
    }

    boolean writesEnabled() {
        return writesEnabled;
    }

    long writeEnables() {
        return writeEnables;
    }

    void setFloatsHigh(boolean high) {
        floatsHigh = high;
    }

    void stickBusy(boolean stuck) {
        stuckBusy = stuck;
    }

    void losePower() {
        phase = Phase.DEAF;
        writesEnabled = false;
        busyUntil = Long.MIN_VALUE;
    }

    void select() {
        phase = Phase.AWAITING_START;
    }

    void deselect(long now) throws ShieldException {
        boolean programs = phase == Phase.ARMED && writesEnabled;
        phase = Phase.DEAF;
        if (programs) {
            busyUntil = now + programmingNanos;
            showsStatus = true;
            cells.program(wholeChip ? 0 : address, wholeChip ? EepromImage.WORDS : 1, shifter);
        }
    }

    boolean isSending() {
        return phase == Phase.READING;
    }

    /** Returns DO while the chip is selected. A floating output that reads high looks like "ready". */
    boolean output(long now) {
        return isSending() ? output : !(stuckBusy || now < busyUntil) && (showsStatus || floatsHigh);
    }

    void clockRises(boolean data, long now) {
        switch (phase) {
            case AWAITING_START -> {
                if (data) {
                    start(now);
                }
            }
            case INSTRUCTION -> {
                if (receive(data) == INSTRUCTION_BITS) {
                    decode(shifter >> 8, shifter & 0xFF);
                }
            }
            case DATA -> {
                if (receive(data) == WORD_BITS) {
                    arm(shifter);
                }
            }
            case READING -> send();
            case DEAF, ARMED -> {}
        }
    }

    private void start(long now) {
        if (stuckBusy) {
            phase = Phase.DEAF;
        } else if (now < busyUntil) {
            tally.violation("An instruction was sent while the EEPROM was busy");
            phase = Phase.DEAF;
        } else {
            showsStatus = false;
            enter(Phase.INSTRUCTION);
        }
    }

    private int receive(boolean data) {
        shifter = (shifter << 1) | (data ? 1 : 0);
        return ++bits;
    }

    private void decode(int opcode, int addressField) {
        address = addressField;
        wholeChip = false;
        programmingNanos = WRITE_NANOS;
        switch (opcode) {
            case READ -> {
                output = false;
                enter(Phase.READING);
            }
            case WRITE -> enter(Phase.DATA);
            case ERASE -> arm(Cells.ERASED);
            default -> decodeWithoutAddress(addressField >> 6);
        }
    }

    private void decodeWithoutAddress(int selector) {
        switch (selector) {
            case WRAL -> {
                tally.violation("WRAL, which overwrites the whole EEPROM");
                wholeChip = true;
                programmingNanos = WRITE_ALL_NANOS;
                enter(Phase.DATA);
            }
            case ERAL -> {
                tally.violation("ERAL, which erases the whole EEPROM");
                wholeChip = true;
                arm(Cells.ERASED);
            }
            default -> {
                writesEnabled = selector != EWDS;
                writeEnables += writesEnabled ? 1 : 0;
                phase = Phase.DEAF;
            }
        }
    }

    private void arm(int word) {
        if (!wholeChip && address >= EepromImage.SERIAL_WORD) {
            tally.violation(String.format(
                    Locale.ROOT,
                    "A write to word %02X, in the %s",
                    address,
                    address < EepromImage.FACTORY_WORD ? "serial number" : "factory calibration"));
        }
        shifter = word;
        phase = Phase.ARMED;
    }

    private void send() {
        output = (cells.word(address) & (0x8000 >> bits)) != 0;
        if (++bits == WORD_BITS) {
            bits = 0;
            address = (address + 1) % EepromImage.WORDS;
        }
    }

    private void enter(Phase next) {
        phase = next;
        shifter = 0;
        bits = 0;
    }
}
