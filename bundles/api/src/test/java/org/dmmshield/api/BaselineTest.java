package org.dmmshield.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs bnd's baseline check against the released API. No repository holds that, so it is compiled from the git tree
 * that the file {@code baseline} names.
 */
@DisabledIfSystemProperty(named = "quick", matches = ".*")
class BaselineTest {
    private static final Path RECORD = Path.of("baseline");
    private static final Path ROOT = Path.of("..", "..");

    @TempDir
    Path scratch;

    @Test
    void packageVersionsSayWhatChangedSinceTheRelease() throws Exception {
        assumeTrue(Files.exists(RECORD), "No release is recorded.");
        assumeTrue(Files.exists(ROOT.resolve(".git")), "A source archive has no history.");
        Path released = compile(checkOut(Files.readString(RECORD).strip()));

        try (Builder older = new Builder();
                Builder newer = new Builder()) {
            List<String> mismatches = new Baseline(newer, new DiffPluginImpl())
                    .baseline(bundle(newer, Path.of("target", "classes")), bundle(older, released), null).stream()
                            .filter(info -> info.mismatch || info.packageDiff.getDelta() == Delta.REMOVED)
                            .map(BaselineTest::describe)
                            .toList();

            assertThat(mismatches).as("packages whose @Version is too low").isEmpty();
        }
    }

    private Path checkOut(String tree) throws Exception {
        Path zip = scratch.resolve("sources.zip");
        Process git = new ProcessBuilder("git", "archive", "--output", zip.toString(), "--end-of-options", tree)
                .directory(ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(git.getInputStream().readAllBytes());
        assertThat(git.waitFor())
                .as("The released API is not in this clone. Try git fetch --unshallow. %s", output)
                .isZero();
        Path sources = scratch.resolve("sources");
        try (Jar jar = new Jar(zip.toFile())) {
            jar.expand(sources.toFile());
        }
        return sources;
    }

    private Path compile(Path sources) throws IOException {
        Path classes = scratch.resolve("classes");
        List<String> arguments = new ArrayList<>(
                List.of("--release", "17", "-encoding", "UTF-8", "-proc:none", "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .as("compiling the released API")
                .isZero();
        return classes;
    }

    private static Jar bundle(Builder builder, Path classes) throws Exception {
        builder.addClasspath(classes.toFile());
        builder.setProperty(Constants.EXPORT_PACKAGE, "org.dmmshield.api.*");
        builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, "org.dmmshield.api");
        Jar jar = builder.build();
        assertThat(builder.getExports()).isNotEmpty();
        return jar;
    }

    private static String describe(Baseline.Info info) {
        if (info.packageDiff.getDelta() == Delta.REMOVED) {
            return info.packageName + " was removed";
        }
        return "%s is %s and must be %s: %s"
                .formatted(
                        info.packageName,
                        info.newerVersion,
                        info.suggestedVersion,
                        changes(info.packageDiff, "").toList());
    }

    private static Stream<String> changes(Diff parent, String path) {
        return parent.getChildren().stream().flatMap(diff -> switch (diff.getDelta()) {
            case UNCHANGED, IGNORED -> Stream.empty();
            case ADDED, REMOVED -> Stream.of(diff.getDelta() + " " + path + diff.getName());
            default -> changes(diff, path + diff.getName() + " ");
        });
    }
}
