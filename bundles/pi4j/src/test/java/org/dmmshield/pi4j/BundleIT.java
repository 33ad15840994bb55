package org.dmmshield.pi4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built bundle and the real JNA, in fresh class loaders that have nothing but the bundle's imports. */
class BundleIT {
    private static final String IMPORTS = "(java|org\\.slf4j|org\\.dmmshield\\.api)\\b.*";
    private static final Path FILE = Path.of(System.getProperty("bundle"));

    private final List<String> loaded = new ArrayList<>();
    private JarFile bundle;
    private Attributes manifest;

    @TempDir
    Path directory;

    @BeforeEach
    void open() throws IOException {
        bundle = new JarFile(FILE.toFile());
        manifest = bundle.getManifest().getMainAttributes();
        System.setProperty("jna.tmpdir", directory.toString());
    }

    @AfterEach
    void close() throws IOException {
        System.clearProperty("jna.tmpdir");
        bundle.close();
    }

    @Test
    void importsLittleAndExportsNothing() {
        assertThat(manifest.getValue("Import-Package")
                        .replaceAll("\"[^\"]*\"", "")
                        .split(","))
                .allMatch(name -> name.matches(IMPORTS));
        assertThat(manifest.getValue("Import-Package")).contains("org.slf4j;version=\"[1.7,3)\"");
        assertThat(manifest.getValue("Export-Package")).isNull();
    }

    @Test
    void offersTheService() throws IOException {
        assertThat(text(manifest.getValue("Service-Component")))
                .contains("name=\"dmm.gpio\"", "value=\"pi4j\"", Gpio.class.getName(), "deactivate=");
    }

    @Test
    void hasOneNativeLibraryForEachProcessorAndNoBoardTable() {
        List<String> entries = bundle.stream().map(JarEntry::getName).toList();
        assertThat(entries)
                .filteredOn(name -> name.matches(".*\\.(so|a|dll|jnilib|jar)"))
                .map(name -> name.replaceAll("com/sun/jna/linux-|/libjnidispatch.so", ""))
                .containsExactlyInAnyOrder("arm", "aarch64", "x86-64", "riscv64");
        assertThat(entries).noneMatch(name -> name.contains("boardinfo"));
    }

    @Test
    void carriesNoticesForWhatItEmbeds() throws IOException {
        assertThat(text("META-INF/NOTICE.txt")).contains("com/pi4j", "com/sun/jna", "libffi");
        assertThat(text("META-INF/licenses/pi4j/LICENSE.txt")).contains("Apache License");
        assertThat(text("META-INF/licenses/pi4j/NOTICE.txt")).contains("The Pi4J Project");
        assertThat(text("META-INF/licenses/jna/LICENSE")).contains("Java Native Access");
        assertThat(text("META-INF/licenses/jna/AL2.0")).contains("Apache License");
        assertThat(text("META-INF/licenses/libffi/LICENSE.txt")).contains("Anthony Green");
    }

    @Test
    void loadsNeitherLibraryBeforeOpen() throws Exception {
        try (URLClassLoader loader = loader()) {
            Gpio gpio = (Gpio)
                    loader.loadClass(Pi4jGpio.class.getName()).getConstructor().newInstance();
            Pins pins = gpio.pins(Shield.named("bench", directory), Wirings.usualPins());

            assertThat(pins.timeline().isVirtual()).isFalse();
            assertThat(loaded).contains(Header.class.getName()).noneMatch(name -> name.startsWith("com."));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void updatesLeaveNoThreadFileDescriptorOrClassLoader() throws Exception {
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        List<WeakReference<ClassLoader>> generations = new ArrayList<>();
        for (int update = 0; update < 3; update++) {
            generations.add(useOneGeneration());
            assertThat(directory).as("what kill -9 would leave").isEmptyDirectory();
            assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
        }
        assertThat(Descriptors.openBelow(directory)).isEmpty();
        assertThat(System.getProperty("jna.platform.library.path")).isNull();

        assertCollected(generations);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theBundleThatFirstOpensPinsCanBeUpdatedAlone() throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader loader = loader()) {
            thread.setContextClassLoader(new URLClassLoader(new URL[0]));
            WeakReference<ClassLoader> callers = new WeakReference<>(thread.getContextClassLoader());
            try {
                kernel(loader);
            } finally {
                thread.setContextClassLoader(usual);
            }
            assertCollected(List.of(callers));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNoexecFolderIsNamedAndNeedsNoRestart() throws Exception {
        Path noexec = Files.createTempDirectory(Path.of(System.getProperty("noexec.folder", "/dev/shm")), "dmmshield");
        try (URLClassLoader loader = loader()) {
            Path program = Files.createFile(noexec.resolve("program"));
            boolean runs = Files.isExecutable(
                    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------")));
            Files.delete(program);
            assumeFalse(runs, "The folder is not mounted noexec.");

            System.setProperty("jna.tmpdir", noexec.toString());
            assertThat(refusal(loader)).contains(noexec + "\" is mounted noexec", "-Djna.tmpdir=FOLDER");
            System.setProperty("jna.tmpdir", directory.toString());
            assertThat(kernel(loader)).isNotNull();
        } finally {
            Files.delete(noexec);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aMissingFolderIsNamedAndNeedsNoRestart() throws Exception {
        Path missing = directory.resolve("missing");
        System.setProperty("jna.tmpdir", missing.toString());
        try (URLClassLoader loader = loader()) {
            assertThat(refusal(loader)).contains("missing\" cannot take the native library", "-Djna.tmpdir=FOLDER");
            Files.createDirectory(missing);
            assertThat(kernel(loader)).isNotNull();
        }
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void aLibraryThatWillNotLoadIsExplainedAndDeleted() throws Exception {
        System.setProperty("jna.prefix", "linux-riscv64");
        try (URLClassLoader loader = loader()) {
            assertThat(refusal(loader)).contains("did not load (" + directory, "restart");
            assertThat(directory).isEmptyDirectory();
        } finally {
            System.clearProperty("jna.prefix");
        }
    }

    private static void assertCollected(List<WeakReference<ClassLoader>> loaders) {
        for (int pass = 0; pass < 20 && loaders.stream().anyMatch(loader -> !loader.refersTo(null)); pass++) {
            System.gc();
        }
        assertThat(loaders).allMatch(loader -> loader.refersTo(null));
    }

    private WeakReference<ClassLoader> useOneGeneration() throws Exception {
        try (URLClassLoader loader = loader()) {
            Object kernel = kernel(loader);
            Method open = kernel.getClass().getMethod("open", Path.class);
            open.setAccessible(true);
            assertThatThrownBy(() -> open.invoke(kernel, directory)).cause().isInstanceOf(IOException.class);
            return new WeakReference<>(loader);
        }
    }

    private URLClassLoader loader() throws IOException {
        return new URLClassLoader(new URL[] {FILE.toUri().toURL()}, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return name.matches(IMPORTS) ? Class.forName(name) : super.findClass(name);
            }
        };
    }

    private static Object kernel(ClassLoader loader) throws Exception {
        Method kernel = loader.loadClass(Natives.class.getName()).getDeclaredMethod("kernel");
        kernel.setAccessible(true);
        try {
            return kernel.invoke(null);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof ShieldException refusal ? refusal : e;
        }
    }

    /** Returns the message, having seen that a retry repeats it. */
    private static String refusal(ClassLoader loader) {
        String first = catchThrowable(() -> kernel(loader)).getMessage();
        assertThatThrownBy(() -> kernel(loader))
                .isInstanceOf(ShieldException.class)
                .hasMessage(first);
        return first;
    }

    private String text(String entry) throws IOException {
        try (InputStream in = bundle.getInputStream(bundle.getEntry(entry))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
