package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.itest.Gateway.API;
import static org.dmmshield.itest.Gateway.SIMULATED_SHIELD;
import static org.osgi.framework.namespace.PackageNamespace.PACKAGE_NAMESPACE;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.deploymentadmin.DeploymentAdmin;
import org.osgi.service.deploymentadmin.DeploymentPackage;

public class PackageIT extends OnGateway {
    @Test
    public void installsWithEveryBundleActive() {
        DeploymentPackage installed = Registry.await(DeploymentAdmin.class).getDeploymentPackage("dmmshield");

        assertThat(installed.getVersion()).isEqualTo(gateway.release().version());
        assertThat(installed.getBundleInfos()).hasSameSizeAs(gateway.bundles());
        assertThat(gateway.bundles()).isNotEmpty().allMatch(bundle -> bundle.getState() == Bundle.ACTIVE, "active");
    }

    @Test
    public void onlyTheApiExports() {
        assertThat(gateway.bundles())
                .filteredOn(bundle -> !exports(bundle).isEmpty())
                .containsExactly(gateway.bundle(API));
        assertThat(exports(gateway.bundle(API))).allMatch(name -> name.startsWith(API));
    }

    @Test
    public void onlyTheBundlesThatFaceKuraImportIt() {
        assertThat(gateway.bundles())
                .filteredOn(bundle -> !imports(bundle, "org.eclipse.kura").isEmpty())
                .extracting(Bundle::getSymbolicName)
                .containsExactlyInAnyOrder("org.dmmshield.kura", "org.dmmshield.panel.kura5", "org.dmmshield.wire");
    }

    @Test
    public void everyImportOfSlf4jAdmitsKurasVersion() {
        assertThat(gateway.bundles().stream().flatMap(bundle -> imports(bundle, "org.slf4j").stream()))
                .isNotEmpty()
                .allSatisfy(filter ->
                        assertThat(admitsSlf4j(filter, "1.7.36")).as(filter).isTrue());
    }

    @Test
    public void uninstallingLeavesNoThreadOrService() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of());
        gateway.addBranch("volts", Map.of("shield", "bench", "mode", "STREAM")).nextReading();
        List<Bundle> bundles = gateway.bundles();
        assertThat(Footprint.threads()).isNotEmpty();
        assertThat(Footprint.services()).isNotEmpty();

        gateway.uninstall();

        assertThat(bundles).allMatch(bundle -> bundle.getState() == Bundle.UNINSTALLED, "uninstalled");
        assertThat(Footprint.services()).isEmpty();
        Wait.until(() -> assertThat(Footprint.threads()).isEmpty());
    }

    private static List<String> exports(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getDeclaredCapabilities(PACKAGE_NAMESPACE).stream()
                .map(export -> (String) export.getAttributes().get(PACKAGE_NAMESPACE))
                .toList();
    }

    /** Returns the filters of a bundle's imports, the optional and dynamic ones too. */
    private static List<String> imports(Bundle bundle, String prefix) {
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(PACKAGE_NAMESPACE).stream()
                .map(requirement -> requirement.getDirectives().get(Constants.FILTER_DIRECTIVE))
                .filter(filter -> filter.contains(PACKAGE_NAMESPACE + "=" + prefix))
                .toList();
    }

    private static boolean admitsSlf4j(String filter, String version) throws InvalidSyntaxException {
        String name = filter.replaceFirst(".*=(org\\.slf4j[\\w.]*).*", "$1");
        return FrameworkUtil.createFilter(filter)
                .matches(Map.of(PACKAGE_NAMESPACE, name, "version", Version.valueOf(version)));
    }
}
