package org.dmmshield.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** Collects a benchmark's rows for {@code itest/benchmark} to print. */
public final class Figures {
    private Figures() {}

    public static void note(String what, String format, Object... values) throws IOException {
        String row = what + "\t" + String.format(Locale.ROOT, format, values) + "\n";
        Files.writeString(Path.of("target", "figures.tsv"), row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
