package org.dmmshield.simulator;

import org.dmmshield.api.ShieldException;
import org.jspecify.annotations.Nullable;

/** The EEPROM's 256 words, written through to a file if there is one. */
final class Memory {
    private final @Nullable EepromFile file;
    private byte[] image;

    private Memory(byte[] image, @Nullable EepromFile file) {
        this.image = image.clone();
        this.file = file;
    }

    static Memory copyOf(byte[] image) {
        if (image.length != EepromImage.BYTES) {
            throw new IllegalArgumentException("An EEPROM image has 512 bytes, not " + image.length + ".");
        }
        return new Memory(image, null);
    }

    /** Takes the file, after creating a missing one with the image of a new board. */
    static Memory inFile(EepromFile file, byte[] newBoard) throws ShieldException {
        file.createIfMissing(newBoard);
        return new Memory(file.take(), file);
    }

    /** Takes the file again, with whatever another board has written to it since it was released. */
    void take() throws ShieldException {
        if (file != null) {
            image = file.take();
        }
    }

    void release() {
        if (file != null) {
            file.release();
        }
    }

    void close() {
        if (file != null) {
            file.close();
        }
    }

    byte[] image() {
        return image.clone();
    }

    int word(int address) {
        return (image[2 * address] & 0xFF) | (image[2 * address + 1] & 0xFF) << 8;
    }

    void store(int address, int word) throws ShieldException {
        byte[] lowThenHigh = {(byte) word, (byte) (word >> 8)};
        if (file != null) {
            file.write(2 * address, lowThenHigh);
        }
        System.arraycopy(lowThenHigh, 0, image, 2 * address, 2);
    }
}
