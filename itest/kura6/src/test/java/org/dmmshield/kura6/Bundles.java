package org.dmmshield.kura6;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.osgi.framework.Constants;

/** Puts into a folder the bundles that go on top of the platform. */
final class Bundles {
    private static final String PROBE = "org.dmmshield.kura6.probe";

    private Bundles() {}

    /** Takes what the package installs where Kura 6 looks for add-ons. */
    static void unpackDebianPackage(Path folder) throws IOException {
        try (var deb = new ArArchiveInputStream(Files.newInputStream(Path.of("target", "dmmshield.deb")))) {
            ArchiveEntry member;
            do {
                member = deb.getNextEntry();
            } while (!member.getName().equals("data.tar.gz"));
            var files = new TarArchiveInputStream(new GZIPInputStream(deb));
            for (ArchiveEntry file = files.getNextEntry(); file != null; file = files.getNextEntry()) {
                Path path = Path.of("/", file.getName()).normalize();
                if (Path.of("/opt/eclipse/kura/plugins/6s").equals(path.getParent())) {
                    Files.copy(files, folder.resolve(path.getFileName()));
                }
            }
        }
    }

    static void addStandIn(Path folder, Exports exports) throws IOException {
        Path copy = Files.copy(Path.of("target", "org.dmmshield.kura.standin.jar"), folder.resolve("stand-in.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(copy)) {
            Path file = jar.getPath(JarFile.MANIFEST_NAME);
            Manifest manifest;
            try (InputStream in = Files.newInputStream(file)) {
                manifest = new Manifest(in);
            }
            Attributes headers = manifest.getMainAttributes();
            headers.putValue(Constants.EXPORT_PACKAGE, exports.applyTo(headers.getValue(Constants.EXPORT_PACKAGE)));
            try (var out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
    }

    static void addProbe(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, PROBE);
        headers.putValue(Constants.BUNDLE_ACTIVATOR, PROBE + ".Activator");
        headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");
        Path classes = Path.of("target", "test-classes");
        try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("test-probe.jar")), manifest);
                Stream<Path> files = Files.list(classes.resolve(PROBE.replace('.', '/')))) {
            for (Path file : files.toList()) {
                jar.putNextEntry(new JarEntry(classes.relativize(file).toString()));
                Files.copy(file, jar);
            }
        }
    }
}
