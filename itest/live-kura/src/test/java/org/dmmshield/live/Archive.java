package org.dmmshield.live;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A jar in memory: a bundle, or a deployment package of bundles. */
record Archive(Manifest manifest, Map<String, byte[]> entries) {
    static Archive of(byte[] bytes) throws IOException {
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(bytes))) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            for (JarEntry each = in.getNextJarEntry(); each != null; each = in.getNextJarEntry()) {
                entries.put(each.getName(), in.readAllBytes());
            }
            return new Archive(in.getManifest(), entries);
        }
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                out.putNextEntry(new JarEntry(each.getKey()));
                out.write(each.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
