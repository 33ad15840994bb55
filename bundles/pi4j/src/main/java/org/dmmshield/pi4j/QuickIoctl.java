package org.dmmshield.pi4j;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;

/**
 * {@code ioctl} with a line's values, which every edge on the bus needs, as a call that libffi has prepared once. A
 * plain JNA function takes several times as long. JNA's direct mapping is as quick, but leaves a descriptor open for
 * each class loader. This way gives no errno, so the caller repeats a failed call the plain way.
 */
final class QuickIoctl {
    /** The size of {@code struct gpio_v2_line_values}. */
    private static final int STRUCTURE_SIZE = 16;

    private static final int ARGUMENTS = 3;
    private static final int WORD = Native.POINTER_SIZE;
    private static final short FFI_TYPE_POINTER = 14;
    private static final int DEFAULT_ABI = 0;

    // The places in a thread's frame: its own address, the result, the arguments, their addresses, and the structure.
    private static final int ADDRESS = 0;
    private static final int RESULT = 8;
    private static final int VALUES = 16;
    private static final int POINTERS = 40;
    private static final int STRUCTURE = 64;

    /** Its values are of the JDK's own class, so they keep no class loader. */
    private final ThreadLocal<ByteBuffer> frames = ThreadLocal.withInitial(QuickIoctl::newFrame);

    /** An {@code ffi_type} for a machine word, which all arguments and the result are, and the arguments' types. */
    private final ByteBuffer types = Kernel.structure((3 + ARGUMENTS) * WORD);

    private final long function;
    private final long callInterface;

    QuickIoctl(Function ioctl) {
        function = Pointer.nativeValue(ioctl);
        long word = address(types);
        putWord(types, 0, WORD);
        types.putShort(WORD, (short) WORD).putShort(WORD + Short.BYTES, FFI_TYPE_POINTER);
        for (int i = 0; i < ARGUMENTS; i++) {
            putWord(types, (3 + i) * WORD, word);
        }
        callInterface = Native.ffi_prep_cif(DEFAULT_ABI, ARGUMENTS, word, word + 3L * WORD);
    }

    /** Returns whether the call was made and succeeded. If not, the structure is unchanged. */
    boolean attempt(int descriptor, int request, ByteBuffer structure) {
        if (structure.capacity() != STRUCTURE_SIZE) {
            return false;
        }
        ByteBuffer frame = frames.get();
        long address = frame.getLong(ADDRESS);
        putWord(frame, VALUES, descriptor);
        putWord(frame, VALUES + WORD, Integer.toUnsignedLong(request));
        frame.putLong(STRUCTURE, structure.getLong(0)).putLong(STRUCTURE + Long.BYTES, structure.getLong(Long.BYTES));
        try {
            Native.ffi_call(callInterface, function, address + RESULT, address + POINTERS);
        } finally {
            Reference.reachabilityFence(types);
        }
        // All four processors are little-endian, so the int comes first in its word.
        if (frame.getInt(RESULT) < 0) {
            return false;
        }
        structure.putLong(0, frame.getLong(STRUCTURE)).putLong(Long.BYTES, frame.getLong(STRUCTURE + Long.BYTES));
        return true;
    }

    private static ByteBuffer newFrame() {
        ByteBuffer frame = Kernel.structure(STRUCTURE + STRUCTURE_SIZE);
        long address = address(frame);
        frame.putLong(ADDRESS, address);
        for (int i = 0; i < ARGUMENTS; i++) {
            putWord(frame, POINTERS + i * WORD, address + VALUES + (long) i * WORD);
        }
        putWord(frame, VALUES + 2 * WORD, address + STRUCTURE);
        return frame;
    }

    private static long address(ByteBuffer memory) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(memory));
    }

    private static void putWord(ByteBuffer memory, int index, long value) {
        if (WORD == Long.BYTES) {
            memory.putLong(index, value);
        } else {
            memory.putInt(index, (int) value);
        }
    }
}
