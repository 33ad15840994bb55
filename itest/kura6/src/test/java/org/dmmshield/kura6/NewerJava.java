package org.dmmshield.kura6;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds a Java that Kura 6 runs on, since the build may run on 17. */
final class NewerJava {
    private static final String SETTING = "kura6.java.home";
    private static final int OLDEST = 21;
    private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d+)");

    private NewerJava() {}

    static Path find() throws IOException {
        String chosen = System.getProperty(SETTING);
        if (chosen != null) {
            return choose(List.of(Path.of(chosen)), true);
        }
        Path installed = Path.of("/usr/lib/jvm");
        try (Stream<Path> others = Files.isDirectory(installed) ? Files.list(installed) : Stream.empty()) {
            return choose(
                    Stream.concat(Stream.of(Path.of(System.getProperty("java.home"))), others.sorted())
                            .toList(),
                    "true".equals(System.getenv("CI")));
        }
    }

    /** Returns the program of the first home that will do. Without one, the test is skipped, or fails if required. */
    static Path choose(List<Path> homes, boolean required) throws IOException {
        for (Path home : homes) {
            if (version(home).orElse(0) >= OLDEST) {
                return home.resolve("bin/java");
            }
        }
        String missing = "Kura 6's platform needs Java " + OLDEST + " or later, and none of " + homes
                + " is one. Install one, or name its folder with -D" + SETTING + ".";
        if (required) {
            throw new AssertionError(missing);
        }
        System.err.println("SKIPPED: " + missing);
        return Assumptions.abort(missing);
    }

    private static Optional<Integer> version(Path home) throws IOException {
        Path release = home.resolve("release");
        Matcher version = VERSION.matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
        return version.find() ? Optional.of(Integer.valueOf(version.group(1))) : Optional.empty();
    }
}
