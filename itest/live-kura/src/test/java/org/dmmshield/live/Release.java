package org.dmmshield.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/** The deployment package. */
record Release(byte[] bytes, Manifest manifest) {
    static final Path FEATURE = Path.of("..", "..", "features", "kura");

    private static final String VERSION = "DeploymentPackage-Version";
    private static final String BUNDLE_VERSION = "Bundle-Version";

    static Release built() throws IOException {
        byte[] bytes = Files.readAllBytes(FEATURE.resolve("target/dmmshield.dp"));
        return new Release(bytes, Archive.of(bytes).manifest());
    }

    String name() {
        return manifest.getMainAttributes().getValue("DeploymentPackage-SymbolicName");
    }

    String version() {
        return manifest.getMainAttributes().getValue(VERSION);
    }

    /** Returns the version of each bundle, by its symbolic name. */
    Map<String, String> bundles() {
        return manifest.getEntries().values().stream()
                .collect(Collectors.toMap(
                        section -> section.getValue("Bundle-SymbolicName"),
                        section -> section.getValue(BUNDLE_VERSION)));
    }

    /** Returns the same code with a higher version, of the package and of each bundle. */
    Release next() throws IOException {
        Archive copy = Archive.of(bytes);
        raise(copy.manifest().getMainAttributes(), VERSION);
        for (String file : copy.manifest().getEntries().keySet()) {
            raise(copy.manifest().getAttributes(file), BUNDLE_VERSION);
            Archive bundle = Archive.of(copy.entries().get(file));
            raise(bundle.manifest().getMainAttributes(), BUNDLE_VERSION);
            copy.entries().put(file, bundle.bytes());
        }
        return new Release(copy.bytes(), copy.manifest());
    }

    /** Every version ends in a qualifier, and a longer qualifier is a higher one. */
    private static void raise(Attributes headers, String name) {
        headers.putValue(name, headers.getValue(name) + "-next");
    }
}
