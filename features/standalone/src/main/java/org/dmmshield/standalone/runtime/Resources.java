package org.dmmshield.standalone.runtime;

import java.io.IOException;
import java.io.InputStream;

/** Files that the build puts into the jar. */
final class Resources {
    private Resources() {}

    static InputStream open(String name) throws IOException {
        InputStream in = Resources.class.getResourceAsStream("/org/dmmshield/standalone/" + name);
        if (in == null) {
            throw new IOException(name + " is missing. Build again, with \"mvn package\".");
        }
        return in;
    }
}
