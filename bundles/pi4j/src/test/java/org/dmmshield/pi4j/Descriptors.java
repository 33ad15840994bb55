package org.dmmshield.pi4j;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class Descriptors {
    private Descriptors() {}

    /** Returns the files in a folder that this process has open. */
    static List<Path> openBelow(Path folder) throws IOException {
        List<Path> open = new ArrayList<>();
        for (File link : new File("/proc/self/fd").listFiles()) {
            Path target = link.getCanonicalFile().toPath();
            if (target.startsWith(folder.toRealPath())) {
                open.add(target);
            }
        }
        return open;
    }
}
