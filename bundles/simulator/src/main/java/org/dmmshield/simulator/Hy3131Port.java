package org.dmmshield.simulator;

/** The HY3131's serial port. It takes DI on the rising edge and moves DO after the falling one. */
final class Hy3131Port {
    private enum Phase {
        /** Not selected, or selected since before the last power-up. */
        DEAF,
        COMMAND,
        WRITING,
        /** Between a read command and the ninth rising edge. */
        TURNING,
        READING
    }

    private static final int RESULTS_END = Registers.RMS + Registers.RMS_BYTES;

    private final Hy3131 chip;

    /** A result of several bytes is held while it is read, so that it cannot tear. */
    private final int[] heldResults = new int[RESULTS_END];

    private Phase phase = Phase.DEAF;
    private int address;
    private int shifter;
    private int bits;
    private boolean output;

    Hy3131Port(Hy3131 chip) {
        this.chip = chip;
    }

    void select() {
        phase = Phase.COMMAND;
        bits = 0;
    }

    void deselect() {
        phase = Phase.DEAF;
    }

    boolean isSending() {
        return phase == Phase.READING;
    }

    /** Outside a read's data, this is the last bit that was sent. */
    boolean output() {
        return output;
    }

    void clockRises(boolean data, long now) {
        switch (phase) {
            case COMMAND, WRITING -> receive(data, now);
            case TURNING -> {
                holdResults(now);
                phase = Phase.READING;
            }
            case DEAF, READING -> {}
        }
    }

    void clockFalls(long now) {
        if (phase != Phase.READING) {
            return;
        }
        if (bits == 0) {
            shifter = fetch(now);
        }
        output = (shifter & (0x80 >> bits)) != 0;
        if (++bits == 8) {
            // Not at the first bit: a read that ends at the register before INTF already shifts that one out.
            if (address == Registers.INTF) {
                chip.clearFlags(now);
            }
            nextByte();
        }
    }

    private void receive(boolean data, long now) {
        shifter = ((shifter << 1) | (data ? 1 : 0)) & 0xFF;
        if (++bits < 8) {
            return;
        }
        if (phase == Phase.COMMAND) {
            address = shifter >> 1;
            phase = data ? Phase.TURNING : Phase.WRITING;
            bits = 0;
        } else {
            chip.write(address, shifter, now);
            nextByte();
        }
    }

    private void nextByte() {
        address = (address + 1) & 0x7F;
        bits = 0;
    }

    private int fetch(long now) {
        if (address == Registers.AD1 || address == Registers.LPF || address == Registers.RMS) {
            holdResults(now);
        }
        return address < RESULTS_END ? heldResults[address] : chip.read(address, now);
    }

    private void holdResults(long now) {
        for (int i = address; i < RESULTS_END; i++) {
            heldResults[i] = chip.read(i, now);
        }
    }
}
