package org.dmmshield.pi4j;

import java.nio.ByteBuffer;

/** One line that the kernel has granted. Its owner makes one call at a time, and none after closing it. */
final class HeldLine {
    // struct gpio_v2_line_values
    private static final int GET_VALUES = 0xC010B40E;
    private static final int SET_VALUES = 0xC010B40F;
    private static final int SIZE = 16;
    private static final int BITS = 0;
    private static final int MASK = 8;

    private final Kernel kernel;
    private final int descriptor;
    private final ByteBuffer values = Kernel.structure(SIZE).putLong(MASK, 1);

    HeldLine(Kernel kernel, int descriptor) {
        this.kernel = kernel;
        this.descriptor = descriptor;
    }

    void write(boolean high) throws KernelException {
        kernel.ioctl(descriptor, SET_VALUES, values.putLong(BITS, high ? 1 : 0));
    }

    boolean read() throws KernelException {
        kernel.ioctl(descriptor, GET_VALUES, values);
        return (values.getLong(BITS) & 1) != 0;
    }

    void close() {
        kernel.close(descriptor);
    }
}
