package org.dmmshield.pi4j;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** The three system calls that the GPIO character device needs. */
interface Kernel {
    /** Opens a device for reading and writing, and returns a descriptor that no child process inherits. */
    int open(Path device) throws KernelException;

    /** Makes a request whose argument is a {@link #structure}, which the kernel may fill in. */
    void ioctl(int descriptor, int request, ByteBuffer structure) throws KernelException;

    /** Closes a descriptor. Linux frees it even when it reports an error. */
    void close(int descriptor);

    /** Returns the memory for a C structure, all zeros. */
    static ByteBuffer structure(int size) {
        return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    }
}
