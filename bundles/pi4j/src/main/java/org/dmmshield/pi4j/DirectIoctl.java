package org.dmmshield.pi4j;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * {@code ioctl} through JNA's direct mapping, which takes a quarter of the time of a plain function. Every edge on the
 * bus is such a call. While it is bound, native code refers to this class, so the bundle must unbind it when it stops.
 */
final class DirectIoctl {
    /** Calls share it. Unbinding frees the code that they run in. */
    private static final ReadWriteLock LOCK = new ReentrantReadWriteLock();

    private static volatile boolean bound;

    private DirectIoctl() {}

    static void bind(NativeLibrary library) {
        // Binding leaves thread locals of JNA's classes, which end with this thread.
        CompletableFuture.runAsync(() -> Native.register(DirectIoctl.class, library), DirectIoctl::runOnNewThread)
                .join();
        bound = true;
    }

    /** Returns whether it was unbound now. It stays bound if a call is under way. */
    static boolean unbind() {
        if (!bound || !LOCK.writeLock().tryLock()) {
            return false;
        }
        try {
            bound = false;
            Native.unregister(DirectIoctl.class);
            return true;
        } finally {
            LOCK.writeLock().unlock();
        }
    }

    /** Returns the call's result. The caller reads errno if it is negative. */
    static int call(int descriptor, int request, ByteBuffer structure) throws KernelException {
        LOCK.readLock().lock();
        try {
            if (!bound) {
                throw new KernelException(KernelException.ENODEV, "The GPIO bundle has stopped");
            }
            return Native.LONG_SIZE == Long.BYTES
                    ? ioctl(descriptor, Integer.toUnsignedLong(request), structure)
                    : ioctl(descriptor, request, structure);
        } finally {
            LOCK.readLock().unlock();
        }
    }

    private static void runOnNewThread(Runnable task) {
        Thread thread = new Thread(task, "dmm-gpio-bind");
        thread.start();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static native int ioctl(int descriptor, long request, ByteBuffer structure);

    private static native int ioctl(int descriptor, int request, ByteBuffer structure);
}
