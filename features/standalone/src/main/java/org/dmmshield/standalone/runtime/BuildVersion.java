package org.dmmshield.standalone.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** The answer to {@code --version}. */
public final class BuildVersion implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        Properties build = new Properties();
        try (InputStream in = Resources.open("build.properties")) {
            build.load(in);
        }
        return new String[] {"dmmshield " + build.getProperty("version")};
    }
}
