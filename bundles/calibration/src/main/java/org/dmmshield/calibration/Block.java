package org.dmmshield.calibration;

/** The three records in the EEPROM, in Digilent's format: a magic byte, the payload, and an 8-bit sum of both. */
enum Block {
    USER(0x1F, 109),
    SERIAL(0x8C, 7),
    FACTORY(0x93, 109);

    static final byte MAGIC = 0x23;

    private final int firstWord;
    private final int words;

    Block(int firstWord, int words) {
        this.firstWord = firstWord;
        this.words = words;
    }

    int firstWord() {
        return firstWord;
    }

    int words() {
        return words;
    }

    int endWord() {
        return firstWord + words;
    }

    /** Returns the sum of all bytes but the last. */
    static byte checksum(byte[] block) {
        int sum = 0;
        for (int i = 0; i < block.length - 1; i++) {
            sum += block[i];
        }
        return (byte) sum;
    }
}
