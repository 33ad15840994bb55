package org.dmmshield.pi4j;

import java.nio.file.Path;
import org.dmmshield.api.ShieldException;

/** The system that the pins are on: the root of its {@code /dev} and {@code /sys}, and the way to its kernel. */
record Host(Path root, KernelSource kernel) {
    /** No native code is loaded before this is called. */
    interface KernelSource {
        Kernel get() throws ShieldException;
    }
}
