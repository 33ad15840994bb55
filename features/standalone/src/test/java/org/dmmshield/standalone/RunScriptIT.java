package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of {@code run} in a tree of its own, where a stand-in for Maven copies the built jar into place. */
class RunScriptIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo built >>builds.txt
            echo "Maven talks, and reads: $(cat)"
            cp "$BUILT_JAR" features/standalone/target/dmmshield.jar
            """;

    @TempDir
    Path directory;

    private Path root;
    private Path source;

    @BeforeEach
    void makeTree() throws IOException {
        root = directory.resolve("a checkout");
        source = Files.createDirectories(root.resolve("bundles/api/src/main")).resolve("Meter.java");
        Files.createFile(source);
        Files.copy(Path.of(System.getProperty("script")), root.resolve("run"), StandardCopyOption.COPY_ATTRIBUTES);
        tool("mvn", MAVEN);
    }

    @Test
    void buildsOnceThenRunsInTheCallersDirectoryAndInAnyLocale() throws Exception {
        // Octal, so that the bytes do not depend on this process's own locale.
        Outcome outcome = shell("""
                "$RUN" --version >/dev/null & echo input | "$RUN" read --sim-fast --sim-report report.json \
                --scale Resistance5k --sim-input "$(printf '4,7 k\\316\\251')"; wait""");

        assertThat(outcome.out()).matches("4\\.(69|70)\\d{3} kΩ .*\n");
        assertThat(outcome.err()).contains("Maven talks, and reads: \n");
        assertThat(directory.resolve("report.json")).isNotEmptyFile();
        assertThat(root.resolve("builds.txt")).hasContent("built");
    }

    @Test
    void buildsAgainOnlyAfterAChangeOrABuildThatWasCutShort() throws Exception {
        Path jar = root.resolve("features/standalone/target/dmmshield.jar");
        assertThat(builds()).isTrue();
        assertThat(builds()).isFalse();

        Files.setLastModifiedTime(
                jar, FileTime.from(Files.getLastModifiedTime(source).toInstant().minusSeconds(5)));
        assertThat(builds()).isTrue();

        shell("echo $$ >'" + jar.resolveSibling("build.lock") + "'");
        assertThat(builds()).isTrue();
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        tool("mvn", MAVEN + "exit 1\n");

        Outcome outcome = shell("\"$RUN\" --version");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).contains("The build failed");
        assertThat(root.resolve("features/standalone/target")).isEmptyDirectory();
    }

    @Test
    void aMissingOrOldJavaIsNamed() throws Exception {
        tool("java", "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");

        assertThat(shell("JAVA_HOME=$PWD \"$RUN\"").err()).contains("Java 11.0.2 is too old");
        assertThat(shell("JAVA_HOME=$PWD/none \"$RUN\"").err()).contains("Java was not found");
    }

    private boolean builds() throws Exception {
        Outcome outcome = shell("\"$RUN\" --version");
        assertThat(outcome.out()).startsWith("dmmshield ");
        return Files.deleteIfExists(root.resolve("builds.txt"));
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(directory.resolve("bin")).resolve(name);
        assertThat(Files.writeString(file, script).toFile().setExecutable(true)).isTrue();
    }

    private Outcome shell(String line) throws Exception {
        Path err = directory.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", line)
                .directory(directory.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "LC_ALL", "C",
                        "JAVA_HOME", System.getProperty("java.home"),
                        "PATH", directory.resolve("bin") + ":" + System.getenv("PATH"),
                        "RUN", root.resolve("run").toString(),
                        "BUILT_JAR", System.getProperty("executable")));
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, Files.readString(err));
    }
}
