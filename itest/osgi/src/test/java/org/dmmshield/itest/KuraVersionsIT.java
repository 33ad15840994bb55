package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.osgi.framework.namespace.PackageNamespace.PACKAGE_NAMESPACE;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;

/** Holds every import of the package against what Kura 5.3 to 5.6 and the development versions of Kura 6 export. */
public class KuraVersionsIT extends OnGateway {
    private static final Map<String, List<String>> EXPORTED = Map.ofEntries(
            exported("org.eclipse.kura", "1.7", "1.8"),
            exported("org.eclipse.kura.channel", "1.2", "1.3", "1.4"),
            exported("org.eclipse.kura.channel.listener", "1.0"),
            exported("org.eclipse.kura.configuration", "1.2"),
            exported("org.eclipse.kura.configuration.metatype", "1.1"),
            exported("org.eclipse.kura.core.configuration.metatype", "1.0", "3.0"),
            exported("org.eclipse.kura.crypto", "1.3", "1.4"),
            exported("org.eclipse.kura.driver", "1.0"),
            exported("org.eclipse.kura.gpio", "1.1", "1.2"),
            exported("org.eclipse.kura.type", "1.1"),
            exported("org.eclipse.kura.wire", "2.0"),
            exported("org.slf4j", "1.7.36", "2.0.17"));

    @Test
    public void everyImportFromKuraAdmitsEveryVersion() {
        assertThat(imports("org.eclipse.kura", "org.slf4j")).isNotEmpty().allSatisfy(filter -> {
            assertThat(EXPORTED).containsKey(name(filter));
            for (String version : EXPORTED.get(name(filter))) {
                assertThat(admits(filter, version))
                        .as("%s admits %s", filter, version)
                        .isTrue();
            }
        });
    }

    /** These resolved on Kura 5.6's platform, and Kura 6's is newer. */
    @Test
    public void everyImportFromOsgiAdmitsLaterMinorVersions() {
        assertThat(imports("org.osgi"))
                .isNotEmpty()
                .allSatisfy(
                        filter -> assertThat(admits(filter, "1.99")).as(filter).isTrue());
    }

    private List<String> imports(String... prefixes) {
        return gateway.bundles().stream()
                .flatMap(bundle ->
                        bundle.adapt(BundleRevision.class).getDeclaredRequirements(PACKAGE_NAMESPACE).stream())
                .map(requirement -> requirement.getDirectives().get(Constants.FILTER_DIRECTIVE))
                .filter(filter -> Stream.of(prefixes).anyMatch(name(filter)::startsWith))
                .toList();
    }

    private static String name(String filter) {
        return filter.replaceFirst(".*" + PACKAGE_NAMESPACE + "=([^)]*).*", "$1");
    }

    private static boolean admits(String filter, String version) throws Exception {
        return FrameworkUtil.createFilter(filter)
                .matches(Map.of(PACKAGE_NAMESPACE, name(filter), "version", Version.valueOf(version)));
    }

    private static Map.Entry<String, List<String>> exported(String name, String... versions) {
        return Map.entry(name, List.of(versions));
    }
}
