package org.dmmshield.itest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;

/** A jar in memory: a bundle, or a deployment package of bundles. */
record Archive(Manifest manifest, Map<String, byte[]> entries) {
    static Archive of(byte[] bytes) throws IOException {
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(bytes))) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
            return new Archive(in.getManifest(), entries);
        }
    }

    String header(String name) {
        return manifest.getMainAttributes().getValue(name);
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** From a file, as in Kura: Deployment Admin keeps the stream, and one in memory would count as our heap. */
    InputStream open() throws IOException {
        Path file = Files.write(Files.createTempFile(Path.of("target"), "archive", ".jar"), bytes());
        return Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
    }
}
