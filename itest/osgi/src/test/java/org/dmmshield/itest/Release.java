package org.dmmshield.itest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
}
