package org.dmmshield.pi4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.reference.RecordedLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** The built bundle and the real gpiod path, in a fresh class loader that has nothing but the bundle's imports. */
class BundleIT {
    private static final String IMPORTS = "(java|org\\.slf4j|org\\.dmmshield\\.api)\\b.*";

    private final List<String> loaded = new ArrayList<>();
    private final RecordedLog log = RecordedLog.open();
    private JarFile bundle;
    private Attributes manifest;
    private URLClassLoader loader;
    private Pins pins;

    @TempDir
    Path directory;

    @BeforeEach
    void load() throws Exception {
        Path file = Path.of(System.getProperty("bundle"));
        bundle = new JarFile(file.toFile());
        manifest = bundle.getManifest().getMainAttributes();
        List<URL> classPath = new ArrayList<>();
        for (String entry : manifest.getValue("Bundle-ClassPath").split(",")) {
            classPath.add((entry.equals(".") ? file : extract(entry)).toUri().toURL());
        }
        loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return name.matches(IMPORTS) ? Class.forName(name) : super.findClass(name);
            }
        };
        Gpio gpio = (Gpio)
                loader.loadClass(Pi4jGpio.class.getName()).getConstructor().newInstance();
        pins = gpio.pins(Shield.named("bench", directory), Boards.usualPins());
    }

    @AfterEach
    void unload() throws IOException {
        System.clearProperty("pi4j.library.path");
        log.close();
        loader.close();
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
    void carriesNoticesForWhatItEmbeds() throws IOException {
        assertThat(text("META-INF/NOTICE.txt"))
                .contains(manifest.getValue("Bundle-ClassPath").split(","))
                .contains("libgpiod.git");
        assertThat(text("META-INF/licenses/pi4j/LICENSE.txt")).contains("Apache License");
        assertThat(text("META-INF/licenses/pi4j/NOTICE.txt")).contains("The Pi4J Project");
        assertThat(text("META-INF/licenses/libgpiod/LICENSE.txt")).contains("Version 2.1");
    }

    @Test
    void loadsNoPi4jClassBeforeOpen() {
        assertThat(pins.timeline().isVirtual()).isFalse();
        assertThat(loaded).contains(Header.class.getName()).noneMatch(name -> name.startsWith("com.pi4j"));
    }

    @Test
    void unknownBoard() throws Exception {
        Boards.pretend(Boards.UNKNOWN, directory, loader);
        assertThat(refusal()).startsWith("This board is not a Raspberry Pi");
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    void nativesForAnotherProcessor() throws Exception {
        Boards.pretend(Boards.PI_4, directory, loader);
        assertThat(refusal()).contains("did not load", System.getProperty("os.arch"), "restart");
    }

    @Test
    void nativesThatWillNotLink() throws Exception {
        Boards.pretend(Boards.PI_4, directory, loader);
        System.setProperty("pi4j.library.path", directory.toString());
        assertThat(refusal()).contains("did not load", "libgpiod.so", "glibc").doesNotContain("UNDERLYING");
    }

    /** Returns the message, having seen that retries repeat it and log nothing. */
    private String refusal() {
        String first = catchThrowableOfType(ShieldException.class, pins::open).getMessage();
        List<String> logged = log.lines();
        for (int retry = 0; retry < 2; retry++) {
            assertThatThrownBy(pins::open).isInstanceOf(ShieldException.class).hasMessage(first);
        }
        assertThat(log.lines()).isEqualTo(logged);
        return first;
    }

    private Path extract(String entry) throws IOException {
        return Files.write(directory.resolve(Path.of(entry).getFileName()), bytes(entry));
    }

    private String text(String entry) throws IOException {
        return new String(bytes(entry), UTF_8);
    }

    private byte[] bytes(String entry) throws IOException {
        try (InputStream in = bundle.getInputStream(bundle.getEntry(entry))) {
            return in.readAllBytes();
        }
    }
}
