package org.dmmshield.itest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** The deployment package. */
record Release(Archive archive) {
    private static final String VERSION = "DeploymentPackage-Version";

    static Release built() throws IOException {
        return new Release(Archive.of(Files.readAllBytes(Path.of("target", "dmmshield.dp"))));
    }

    Version version() {
        return Version.valueOf(archive.header(VERSION));
    }

    /** Returns the symbolic names of its bundles, sorted. */
    List<String> bundleNames() {
        return archive.manifest().getEntries().values().stream()
                .map(section -> section.getValue(Constants.BUNDLE_SYMBOLICNAME))
                .sorted()
                .toList();
    }

    Archive bundle(String symbolicName) throws IOException {
        for (Map.Entry<String, Attributes> section :
                archive.manifest().getEntries().entrySet()) {
            if (symbolicName.equals(section.getValue().getValue(Constants.BUNDLE_SYMBOLICNAME))) {
                return Archive.of(archive.entries().get(section.getKey()));
            }
        }
        throw new IllegalArgumentException("The package has no " + symbolicName);
    }

    /** Returns the same code as the next version, of the package and of each bundle. */
    Release next() throws IOException {
        Version now = version();
        String next = new Version(now.getMajor(), now.getMinor(), now.getMicro() + 1).toString();
        Archive raised = new Archive(new Manifest(), new LinkedHashMap<>(archive.entries()));
        raised.manifest().getMainAttributes().putAll(archive.manifest().getMainAttributes());
        raised.manifest().getMainAttributes().putValue(VERSION, next);
        for (String file : archive.manifest().getEntries().keySet()) {
            Attributes section = new Attributes(archive.manifest().getAttributes(file));
            section.putValue(Constants.BUNDLE_VERSION, next);
            raised.manifest().getEntries().put(file, section);
            Archive bundle = Archive.of(archive.entries().get(file));
            bundle.manifest().getMainAttributes().putValue(Constants.BUNDLE_VERSION, next);
            raised.entries().put(file, bundle.bytes());
        }
        return new Release(raised);
    }
}
