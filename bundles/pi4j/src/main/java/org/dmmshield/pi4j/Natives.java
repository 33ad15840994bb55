package org.dmmshield.pi4j;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.dmmshield.api.ShieldException;
import org.dmmshield.support.Texts;

/** Explains why Pi4J's native libraries did not load. */
final class Natives {
    /** What Pi4J puts between its own advice and the system's reason. */
    private static final Pattern ADVICE = Pattern.compile("(?s).*UNDERLYING EXCEPTION: \\[[^]]*]=");

    // The JVM tries once per class loader, and later says only that it failed before. This has the same lifetime.
    private static final AtomicReference<LinkageError> FIRST = new AtomicReference<>();

    private Natives() {}

    /** Returns the same explanation for the first failure and for every later one. */
    static ShieldException explain(LinkageError error) {
        LinkageError first = Objects.requireNonNullElse(FIRST.compareAndExchange(null, error), error);
        Throwable root = Objects.requireNonNullElse(first.getCause(), first);
        String reason = ADVICE.matcher(String.valueOf(root.getMessage())).replaceFirst("");
        return new ShieldException(
                "Pi4J's native libraries did not load (" + Texts.oneLine(reason) + "). They need ARMv7 or 64-bit ARM, "
                        + "glibc 2.33 or later, and a java.io.tmpdir that allows writing and executing. "
                        + "Put that right, then restart the program.",
                first);
    }
}
