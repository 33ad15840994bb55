package org.dmmshield.standalone;

import java.io.IOException;
import java.io.InputStream;

/** Files that the build puts beside these classes. */
final class Resources {
    private Resources() {}

    static InputStream open(String name) throws IOException {
        InputStream in = Resources.class.getResourceAsStream(name);
        if (in == null) {
            throw new IOException(name + " is missing. Build again, with \"mvn package\".");
        }
        return in;
    }
}
