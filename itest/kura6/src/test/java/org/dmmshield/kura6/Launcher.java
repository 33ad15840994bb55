package org.dmmshield.kura6;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** The process on the newer Java. It ends if any bundle cannot start, and when its standard input does. */
public final class Launcher {
    /** slf4j looks for its provider once, through SPI Fly. */
    private static final Comparator<Path> LOGGING_FIRST = Comparator.comparing(
                    (Path jar) -> !jar.getFileName().toString().matches(".*(spifly|slf4j).*"))
            .thenComparing(Comparator.naturalOrder());

    private Launcher() {}

    /** Takes a folder for its files, then folders of bundles in the order of starting. */
    public static void main(String[] folders) {
        try {
            Equinox framework = new Equinox(Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    Path.of(folders[0], "framework").toString(),
                    "probe.folder",
                    folders[0],
                    "org.apache.felix.http.host",
                    "127.0.0.1",
                    "org.osgi.service.http.port",
                    "0"));
            framework.start();
            for (String folder : List.of(folders).subList(1, folders.length)) {
                start(framework.getBundleContext(), Path.of(folder));
            }
            System.in.readAllBytes();
        } catch (Exception e) {
            e.printStackTrace();
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void start(BundleContext context, Path folder) throws Exception {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> jars = Files.list(folder)) {
            for (Path jar : jars.sorted(LOGGING_FIRST).toList()) {
                bundles.add(context.installBundle("reference:" + jar.toUri()));
            }
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
        }
    }
}
