package org.dmmshield.simulator;

import java.util.Arrays;
import java.util.HexFormat;

/** The HY3131's registers, and what their bits say about its converters. */
final class Registers {
    static final int AD1 = 0x00;
    static final int AD1_BYTES = 3;
    static final int LPF = 0x06;
    static final int LPF_BYTES = 3;
    static final int RMS = 0x09;
    static final int RMS_BYTES = 5;
    static final int INTF = 0x1E;
    static final int INTE = 0x1F;
    static final int FIRST_SETTING = 0x20;
    static final int AD1_TIMING = 0x22;
    static final int TEST = 0x37;

    private static final int AD1_CONTROL = 0x23;
    private static final int AD2_CONTROL = 0x26;
    private static final int RMS_CONTROL = 0x29;
    private static final int ENABLE = 0x80;
    private static final int AD1_CHOPPING = 0x10;
    private static final int AD2_SLOW_CLOCK = 0x08;

    /** The bits of registers 20 to 36 that Digilent's library compares on read-back. */
    private static final byte[] SIGNIFICANT = HexFormat.of().parseHex("FEFFFF9FFFFFBFFF33FFFFFFFFFFFFFFFFFFFFFFBCFCFF");

    private final byte[] bytes = new byte[TEST];

    /** Returns the bits of this register that have a bearing on a result. */
    static int significantBits(int address) {
        return address < FIRST_SETTING ? 0 : SIGNIFICANT[address - FIRST_SETTING] & 0xFF;
    }

    int get(int address) {
        return address < TEST ? bytes[address] & 0xFF : 0;
    }

    void set(int address, int value) {
        bytes[address] = (byte) value;
    }

    /** Stores as much of a result as fits, low byte first. */
    void setResult(int address, int length, long value) {
        for (int i = 0; i < length; i++) {
            bytes[address + i] = (byte) (value >> (8 * i));
        }
    }

    void clear() {
        Arrays.fill(bytes, (byte) 0);
    }

    /** Returns the crystal cycles in one AD1 conversion, or 0 if AD1 is off. */
    long ad1Cycles() {
        if ((get(AD1_CONTROL) & ENABLE) == 0) {
            return 0;
        }
        int timing = get(AD1_TIMING);
        long unchopped = 30L * (256 << (timing & 7));
        return (timing & AD1_CHOPPING) == 0 ? unchopped : 2 * unchopped;
    }

    /** Returns the crystal cycles in one RMS result by the data sheet's formula, or 0 if the block is off. */
    long rmsCycles() {
        if ((get(RMS_CONTROL) & ENABLE) == 0) {
            return 0;
        }
        int ad2 = get(AD2_CONTROL);
        long perSample = ((ad2 & AD2_SLOW_CLOCK) == 0 ? 2L : 4L) * Math.min(32 << (ad2 & 7), 1024);
        int bandwidth = (get(RMS_CONTROL) >> 3) & 7;
        return perSample * (128 << bandwidth);
    }
}
