package org.dmmshield.pi4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dmmshield.pi4j.GpioHeader.ATTRIBUTE;
import static org.dmmshield.pi4j.GpioHeader.CHIP_INFO;
import static org.dmmshield.pi4j.GpioHeader.CONFIG;
import static org.dmmshield.pi4j.GpioHeader.CONFIG_ATTRIBUTE;
import static org.dmmshield.pi4j.GpioHeader.LINE_INFO;
import static org.dmmshield.pi4j.GpioHeader.REQUEST;
import static org.dmmshield.pi4j.GpioHeader.VALUES;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.dmmshield.pi4j.GpioHeader.Flag;

/** Linux's open, ioctl and close on GPIO chips. Whatever a kernel would refuse as malformed is a misuse. */
final class FakeKernel implements Kernel {
    /** Requests, writes and releases, such as {@code output 5 = 1, pull up}, {@code 5 = 0} and {@code release 5}. */
    final List<String> events = Collections.synchronizedList(new ArrayList<>());

    final List<String> misuses = new CopyOnWriteArrayList<>();
    final Map<Integer, Object> descriptors = new ConcurrentHashMap<>();
    final AtomicInteger calls = new AtomicInteger();

    /** What each file in /dev opens as: a {@link FakeChip}, or a {@link KernelException}. */
    final Map<String, Object> devices = new ConcurrentHashMap<>();

    volatile boolean hasVersion2 = true;

    /** Sees each request, write and read before it happens. It may throw or block. */
    volatile Hook before = event -> {};

    private final AtomicInteger lastDescriptor = new AtomicInteger(2);

    interface Hook {
        void accept(String event) throws KernelException;
    }

    private record Granted(FakeChip chip, int offset, boolean output) {}

    void failAt(String prefix) {
        before = event -> {
            if (event.startsWith(prefix)) {
                throw new KernelException(5, "Input/output error");
            }
        };
    }

    void recover() {
        before = event -> {};
    }

    @Override
    public int open(Path device) throws KernelException {
        calls.incrementAndGet();
        Object behind = devices.get(device.getFileName().toString());
        if (behind instanceof KernelException failure) {
            throw failure;
        }
        return allocate(behind);
    }

    @Override
    public void ioctl(int descriptor, int request, ByteBuffer structure) throws KernelException {
        calls.incrementAndGet();
        require(structure.isDirect() && structure.position() == 0, "not the start of native memory");
        require(structure.capacity() == (request >> 16 & 0x3FFF), "a structure of another size than its request's");
        ByteBuffer memory = structure.duplicate().order(ByteOrder.nativeOrder());
        Object file = descriptors.get(descriptor);
        if (file instanceof FakeChip chip && request == GpioHeader.GET_CHIPINFO) {
            memory.put(CHIP_INFO.at("name"), chip.name.getBytes(UTF_8))
                    .put(CHIP_INFO.at("label"), chip.label.getBytes(UTF_8))
                    .putInt(CHIP_INFO.at("lines"), chip.lineCount);
        } else if (!hasVersion2) {
            throw new KernelException(22, "Invalid argument");
        } else if (file instanceof FakeChip chip && request == GpioHeader.GET_LINEINFO) {
            describe(chip, memory);
        } else if (file instanceof FakeChip chip && request == GpioHeader.GET_LINE) {
            grant(chip, memory);
        } else if (file instanceof Granted line && request == GpioHeader.GET_VALUES) {
            require(memory.getLong(VALUES.at("mask")) == 1, "a mask that is not the one line");
            before.accept("read " + line.chip().show(line.offset()));
            memory.putLong(VALUES.at("bits"), line.chip().sense(line.offset()) ? 1 : 0);
        } else if (file instanceof Granted line && request == GpioHeader.SET_VALUES) {
            write(descriptor, line, memory);
        } else {
            require(false, "the request " + Integer.toHexString(request) + " on " + file);
        }
    }

    @Override
    public void close(int descriptor) {
        calls.incrementAndGet();
        Object file = descriptors.remove(descriptor);
        require(file != null, "a descriptor closed twice");
        if (file instanceof Granted line) {
            events.add("release " + line.chip().show(line.offset()));
            line.chip().holders.remove(line.offset());
        }
    }

    private void write(int descriptor, Granted line, ByteBuffer memory) throws KernelException {
        require(line.output() && memory.getLong(VALUES.at("mask")) == 1, "a write to no output");
        long level = memory.getLong(VALUES.at("bits")) & 1;
        String event = line.chip().show(line.offset()) + " = " + level;
        before.accept(event);
        require(descriptors.containsKey(descriptor), "a descriptor closed during a call");
        events.add(event);
        line.chip().drive(line.offset(), level == 1);
    }

    private void describe(FakeChip chip, ByteBuffer info) {
        int offset = info.getInt(LINE_INFO.at("offset"));
        require(offset >= 0 && offset < chip.lineCount, "a line that the chip lacks");
        require(info.equals(zeros(LINE_INFO).putInt(LINE_INFO.at("offset"), offset)), "line info that is not zeroed");
        String holder = chip.holders.get(offset);
        info.put(LINE_INFO.at("name"), chip.lineNames.getOrDefault(offset, "").getBytes(UTF_8))
                .put(LINE_INFO.at("consumer"), (holder == null ? "" : holder).getBytes(UTF_8))
                .putLong(LINE_INFO.at("flags"), Flag.INPUT.bit() | (holder == null ? 0 : Flag.USED.bit()));
    }

    private void grant(FakeChip chip, ByteBuffer request) throws KernelException {
        int config = REQUEST.at("config");
        int attribute = config + CONFIG.at("attrs");
        int offset = request.getInt(REQUEST.at("offsets"));
        long flags = request.getLong(config + CONFIG.at("flags"));
        long pull = flags & (Flag.BIAS_PULL_UP.bit() | Flag.BIAS_PULL_DOWN.bit());
        boolean output = (flags & ~pull) == Flag.OUTPUT.bit();
        long level = request.getLong(attribute + ATTRIBUTE.at("values")) & 1;
        String consumer = UTF_8.decode(request.slice(REQUEST.at("consumer"), 31))
                .toString()
                .replace("\0", "");
        require(offset >= 0 && offset < chip.lineCount, "a line that the chip lacks");
        require((output || (flags & ~pull) == Flag.INPUT.bit()) && Long.bitCount(pull) <= 1, "the flags " + flags);

        // Every other byte, the padding included, must be zero.
        ByteBuffer wellFormed = zeros(REQUEST)
                .putInt(REQUEST.at("offsets"), offset)
                .put(REQUEST.at("consumer"), consumer.getBytes(UTF_8))
                .putLong(config + CONFIG.at("flags"), flags)
                .putInt(REQUEST.at("num_lines"), 1);
        if (output) {
            wellFormed
                    .putInt(config + CONFIG.at("num_attrs"), 1)
                    .putInt(attribute + ATTRIBUTE.at("id"), GpioHeader.ATTR_ID_OUTPUT_VALUES)
                    .putLong(attribute + ATTRIBUTE.at("values"), level)
                    .putLong(attribute + CONFIG_ATTRIBUTE.at("mask"), 1);
        }
        require(request.equals(wellFormed), "a malformed line request");

        String event = (output ? "output " + chip.show(offset) + " = " + level : "input " + chip.show(offset))
                + (pull == 0 ? "" : pull == Flag.BIAS_PULL_UP.bit() ? ", pull up" : ", pull down");
        before.accept(event);
        if (pull != 0 && chip.refusesPulls) {
            throw new KernelException(95, "Operation not supported");
        }
        if (chip.holders.putIfAbsent(offset, consumer) != null) {
            throw new KernelException(16, "Device or resource busy");
        }
        events.add(event);
        if (output) {
            chip.drive(offset, level == 1);
        }
        request.putInt(REQUEST.at("fd"), allocate(new Granted(chip, offset, output)));
    }

    private int allocate(Object file) {
        int descriptor = lastDescriptor.incrementAndGet();
        descriptors.put(descriptor, file);
        return descriptor;
    }

    private static ByteBuffer zeros(GpioHeader.Struct type) {
        return ByteBuffer.allocate(type.size()).order(ByteOrder.nativeOrder());
    }

    private void require(boolean condition, String misuse) {
        if (!condition) {
            misuses.add(misuse);
            throw new AssertionError(misuse);
        }
    }
}
