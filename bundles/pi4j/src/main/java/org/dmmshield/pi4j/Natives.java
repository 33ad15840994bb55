package org.dmmshield.pi4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.dmmshield.api.ShieldException;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads JNA, or explains why it cannot. JNA copies its native library to a new file for each class loader, and deletes
 * the file as soon as it is loaded.
 */
final class Natives {
    private static final Logger LOG = LoggerFactory.getLogger(Natives.class);
    private static final String FOLDER = "jna.tmpdir";
    private static final String COPY = "jnidispatch.path";

    // The JVM tries once per class loader, and later says only that it failed before. These have the same lifetime.
    private static @Nullable Kernel kernel;
    private static @Nullable String failure;

    private Natives() {}

    static synchronized Kernel kernel() throws ShieldException {
        if (kernel == null && failure == null) {
            String property = System.getProperty(FOLDER) == null ? "java.io.tmpdir" : FOLDER;
            Path folder = Path.of(System.getProperty(property, "/tmp")).toAbsolutePath();
            requireUsable(folder, property);
            load(folder);
        }
        if (kernel != null) {
            return kernel;
        }
        throw new ShieldException("JNA's native library did not load (" + failure
                + "). It needs Linux on arm, aarch64, x86-64 or riscv64, and a temporary folder from which "
                + "programs may run. Put that right, then restart the program.");
    }

    /** Finds out before JNA does, whose failure would last until a restart. */
    private static void requireUsable(Path folder, String property) throws ShieldException {
        String subject = "The temporary folder " + Texts.quote(folder.toString());
        String cure = "start Java with -D" + property + "=FOLDER, naming a writable folder that is not mounted noexec.";
        try {
            Path probe = Files.createTempFile(folder, "dmmshield", null);
            try {
                Files.setPosixFilePermissions(probe, PosixFilePermissions.fromString("rwx------"));
                if (!Files.isExecutable(probe)) {
                    throw new ShieldException(subject + " is mounted noexec, so the native library for GPIO cannot "
                            + "load from it. Mount it with exec, or " + cure);
                }
            } finally {
                Files.delete(probe);
            }
        } catch (IOException | UnsupportedOperationException e) {
            // The exception's message names the probe, and would make every retry a new fault.
            throw new ShieldException(
                    subject + " cannot take the native library for GPIO ("
                            + e.getClass().getSimpleName() + "). Make it writable, or " + cure,
                    e);
        }
    }

    private static void load(Path folder) {
        // Left to itself, JNA makes folders in the user's home, and runs ldconfig for a search path that we never use.
        Map<String, String> lent = new HashMap<>(Map.of(FOLDER, folder.toString(), "jna.platform.library.path", ""));
        lent.keySet().removeIf(key -> System.getProperty(key) != null);
        lent.forEach(System::setProperty);
        String earlierCopy = System.getProperty(COPY);
        try {
            kernel = new JnaKernel();
        } catch (LinkageError e) {
            failure = Texts.oneLine(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
            String copy = System.getProperty(COPY);
            if (copy != null && !copy.equals(earlierCopy) && Path.of(copy).startsWith(folder)) {
                delete(Path.of(copy));
            }
        } finally {
            lent.keySet().forEach(System::clearProperty);
        }
    }

    /** JNA keeps a copy that failed to load until the JVM ends, and for good if that is killed. */
    private static void delete(Path copy) {
        try {
            if (String.valueOf(copy.getFileName()).matches("jna.*\\.tmp")) {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            LOG.debug("The copy stays until the JVM ends.", e);
        }
    }
}
