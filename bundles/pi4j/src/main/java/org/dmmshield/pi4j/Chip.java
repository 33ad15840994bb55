package org.dmmshield.pi4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;

/**
 * An open GPIO chip. The requests and offsets are those of {@code linux/gpio.h}, version 2, whose structures are the
 * same on 32 and 64 bits. A line that was requested stays held after its chip is closed.
 */
final class Chip implements AutoCloseable {
    static final long INPUT = 1 << 2;
    static final long OUTPUT = 1 << 3;
    static final long PULL_UP = 1 << 8;
    static final long PULL_DOWN = 1 << 9;

    private static final long USED = 1;
    private static final int NAME_SIZE = 32;

    // struct gpiochip_info
    private static final int GET_CHIPINFO = 0x8044B401;
    private static final int CHIP_SIZE = 68;
    private static final int CHIP_LABEL = 32;
    private static final int CHIP_LINES = 64;

    // struct gpio_v2_line_info
    private static final int GET_LINEINFO = 0xC100B405;
    private static final int INFO_SIZE = 256;
    private static final int INFO_CONSUMER = 32;
    private static final int INFO_OFFSET = 64;
    private static final int INFO_FLAGS = 72;

    // struct gpio_v2_line_request
    private static final int GET_LINE = 0xC250B407;
    private static final int REQUEST_SIZE = 592;
    private static final int REQUEST_CONSUMER = 256;
    private static final int REQUEST_FLAGS = 288;
    private static final int REQUEST_NUM_ATTRS = 296;
    private static final int REQUEST_ATTR_ID = 320;
    private static final int REQUEST_ATTR_VALUES = 328;
    private static final int REQUEST_ATTR_MASK = 336;
    private static final int REQUEST_NUM_LINES = 560;
    private static final int REQUEST_FD = 588;
    private static final int ATTR_OUTPUT_VALUES = 2;

    /** Other makers' labels contain "pinctrl" too, and a BCM number would be some other pin there. */
    private static final Set<String> RASPBERRY_PI_LABELS = Set.of("pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1");

    private final Kernel kernel;
    private final int descriptor;
    private final String name;
    private final String label;
    private final int lineCount;

    /** What the kernel says of a line. A name or a holder that it does not know is empty. */
    record LineInfo(String name, boolean used, String holder) {}

    private Chip(Kernel kernel, int descriptor, ByteBuffer info) {
        this.kernel = kernel;
        this.descriptor = descriptor;
        this.name = text(info, 0);
        this.label = text(info, CHIP_LABEL);
        this.lineCount = info.getInt(CHIP_LINES);
    }

    static Chip open(Kernel kernel, Path device) throws KernelException {
        ByteBuffer info = Kernel.structure(CHIP_SIZE);
        int descriptor = kernel.open(device);
        try {
            kernel.ioctl(descriptor, GET_CHIPINFO, info);
        } catch (KernelException e) {
            kernel.close(descriptor);
            throw e;
        }
        return new Chip(kernel, descriptor, info);
    }

    /** Returns the kernel's name for the chip, which its device file need not have. */
    String name() {
        return name;
    }

    String label() {
        return label;
    }

    int lineCount() {
        return lineCount;
    }

    boolean hasBcmNumbers() {
        return RASPBERRY_PI_LABELS.contains(label);
    }

    LineInfo line(int offset) throws KernelException {
        ByteBuffer info = Kernel.structure(INFO_SIZE).putInt(INFO_OFFSET, offset);
        kernel.ioctl(descriptor, GET_LINEINFO, info);
        return new LineInfo(text(info, 0), (info.getLong(INFO_FLAGS) & USED) != 0, text(info, INFO_CONSUMER));
    }

    /** Takes a line. An output's level is part of the request, so it never shows another. */
    HeldLine request(int offset, String consumer, long direction, long pull, boolean high) throws KernelException {
        try {
            return request(offset, consumer, direction | pull, high);
        } catch (KernelException e) {
            // Most drivers without pull resistors ignore the wish for one, but some refuse it.
            if (e.errno() != KernelException.EINVAL && e.errno() != KernelException.EOPNOTSUPP) {
                throw e;
            }
            return request(offset, consumer, direction, high);
        }
    }

    @Override
    public void close() {
        kernel.close(descriptor);
    }

    private HeldLine request(int offset, String consumer, long flags, boolean high) throws KernelException {
        byte[] holder = consumer.getBytes(UTF_8);
        ByteBuffer request = Kernel.structure(REQUEST_SIZE)
                .putInt(0, offset)
                .put(REQUEST_CONSUMER, holder, 0, Math.min(holder.length, NAME_SIZE - 1))
                .putLong(REQUEST_FLAGS, flags)
                .putInt(REQUEST_NUM_LINES, 1);
        if ((flags & OUTPUT) != 0) {
            request.putInt(REQUEST_NUM_ATTRS, 1)
                    .putInt(REQUEST_ATTR_ID, ATTR_OUTPUT_VALUES)
                    .putLong(REQUEST_ATTR_VALUES, high ? 1 : 0)
                    .putLong(REQUEST_ATTR_MASK, 1);
        }
        kernel.ioctl(descriptor, GET_LINE, request);
        return new HeldLine(kernel, request.getInt(REQUEST_FD));
    }

    private static String text(ByteBuffer structure, int start) {
        int length = 0;
        while (length < NAME_SIZE && structure.get(start + length) != 0) {
            length++;
        }
        return UTF_8.decode(structure.slice(start, length)).toString();
    }
}
