package org.dmmshield.standalone;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the built jar as a process of its own. */
final class Jar {
    private Jar() {}

    static Process start(Path directory, String... args) throws IOException {
        return start(directory, List.of("-XX:TieredStopAtLevel=1"), args);
    }

    static Process start(Path directory, List<String> javaOptions, String... args) throws IOException {
        List<String> command = new ArrayList<>(javaOptions);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Djava.io.tmpdir=" + directory, "-jar", System.getProperty("executable")));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }
}
