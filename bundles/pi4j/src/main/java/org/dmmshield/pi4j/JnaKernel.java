package org.dmmshield.pi4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * The real system calls, through JNA and the C library.
 *
 * <p>Nothing outside the bundle may refer to its class loader after an update. So this uses plain functions, numbers
 * and buffers: JNA's direct mapping keeps a global reference to its class, its structures leave thread locals, and its
 * strings and memory need its cleaner thread.
 */
final class JnaKernel implements Kernel {
    private static final int O_RDWR = 2;
    private static final int O_CLOEXEC = 0x80000;
    private static final long CLEANER_PATIENCE_MILLIS = 1000;

    private final Function open;
    private final Function ioctl;
    private final Function close;
    private final Function strerror;
    private final QuickIoctl quick;

    JnaKernel() {
        // The functions outlive this handle, because the C library is never unloaded.
        try (NativeLibrary process = NativeLibrary.getProcess()) {
            open = process.getFunction("open");
            ioctl = process.getFunction("ioctl");
            close = process.getFunction("close");
            strerror = process.getFunction("strerror");
        }
        quick = new QuickIoctl(ioctl);
        // JNA's finalizer calls this after an update, when the old bundle can no longer load the class.
        Memory.disposeAll();
        endCleanerThread();
    }

    @Override
    public int open(Path device) throws KernelException {
        return call(open, (device + "\0").getBytes(UTF_8), O_RDWR | O_CLOEXEC);
    }

    @Override
    public void ioctl(int descriptor, int request, ByteBuffer structure) throws KernelException {
        if (quick.attempt(descriptor, request, structure)) {
            return;
        }
        if (Native.LONG_SIZE == Long.BYTES) {
            call(ioctl, descriptor, Integer.toUnsignedLong(request), structure);
        } else {
            call(ioctl, descriptor, request, structure);
        }
    }

    @Override
    public void close(int descriptor) {
        close.invokeInt(new Object[] {descriptor});
    }

    private int call(Function function, Object... arguments) throws KernelException {
        while (true) {
            int result = function.invokeInt(arguments);
            if (result >= 0) {
                return result;
            }
            int errno = Native.getLastError();
            if (errno != KernelException.EINTR) {
                throw new KernelException(errno, strerror.invokeString(new Object[] {errno}, false));
            }
        }
    }

    /** The thread has nothing left to clean, but would linger for 30 s. Another bundle's JNA has its own. */
    private static void endCleanerThread() {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            Class<?> type = thread.getClass();
            if (type.getName().startsWith("com.sun.jna.")
                    && Native.class.getClassLoader().equals(type.getClassLoader())) {
                // JNA keeps the ended thread, and with it the loader of whichever bundle first opened pins.
                thread.setContextClassLoader(null);
                thread.interrupt();
                try {
                    thread.join(CLEANER_PATIENCE_MILLIS);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
