package org.dmmshield.pi4j;

import java.util.HashMap;
import java.util.Map;

/** The declarations of linux/gpio.h, laid out by C's rules, so that no offset is taken from the code under test. */
final class GpioHeader {
    static final Struct CHIP_INFO =
            new Struct().array("name", 1, 32).array("label", 1, 32).u32("lines");
    static final Struct VALUES = new Struct().u64("bits").u64("mask");
    static final Struct ATTRIBUTE = new Struct().u32("id").u32("padding").u64("values");
    static final Struct CONFIG_ATTRIBUTE =
            new Struct().structs("attr", ATTRIBUTE, 1).u64("mask");
    static final Struct CONFIG =
            new Struct().u64("flags").u32("num_attrs").array("padding", 4, 5).structs("attrs", CONFIG_ATTRIBUTE, 10);
    static final Struct REQUEST = new Struct()
            .array("offsets", 4, 64)
            .array("consumer", 1, 32)
            .structs("config", CONFIG, 1)
            .u32("num_lines")
            .u32("event_buffer_size")
            .array("padding", 4, 5)
            .u32("fd");
    static final Struct LINE_INFO = new Struct()
            .array("name", 1, 32)
            .array("consumer", 1, 32)
            .u32("offset")
            .u32("num_attrs")
            .u64("flags")
            .structs("attrs", ATTRIBUTE, 10)
            .array("padding", 4, 4);

    static final int GET_CHIPINFO = command(2, 0x01, CHIP_INFO);
    static final int GET_LINEINFO = command(3, 0x05, LINE_INFO);
    static final int GET_LINE = command(3, 0x07, REQUEST);
    static final int GET_VALUES = command(3, 0x0E, VALUES);
    static final int SET_VALUES = command(3, 0x0F, VALUES);

    static final int ATTR_ID_OUTPUT_VALUES = 2;

    /** The flags, in the order of their bits. */
    enum Flag {
        USED,
        ACTIVE_LOW,
        INPUT,
        OUTPUT,
        EDGE_RISING,
        EDGE_FALLING,
        OPEN_DRAIN,
        OPEN_SOURCE,
        BIAS_PULL_UP,
        BIAS_PULL_DOWN;

        long bit() {
            return 1L << ordinal();
        }
    }

    static final class Struct {
        private final Map<String, Integer> offsets = new HashMap<>();
        private int size;

        int at(String member) {
            return offsets.get(member);
        }

        int size() {
            return size;
        }

        private Struct u32(String name) {
            return array(name, 4, 1);
        }

        private Struct u64(String name) {
            return array(name, 8, 1);
        }

        private Struct array(String name, int width, int count) {
            return member(name, width, width * count);
        }

        private Struct structs(String name, Struct type, int count) {
            return member(name, 8, type.size * count);
        }

        private Struct member(String name, int alignment, int length) {
            offsets.put(name, (size + alignment - 1) / alignment * alignment);
            size = at(name) + length;
            return this;
        }
    }

    private GpioHeader() {}

    /** The macro _IOC, with the direction 2 for reading and 3 for reading and writing. */
    private static int command(int direction, int number, Struct argument) {
        return direction << 30 | argument.size() << 16 | 0xB4 << 8 | number;
    }
}
