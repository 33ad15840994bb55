package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A running Kura. It has the package installed before a class's tests, and is as it was found after them, whether they
 * pass or not. Register it in a static field.
 */
final class Gateway implements BeforeAllCallback, AfterAllCallback {
    private final Map<String, String> environment;
    private final Deque<AutoCloseable> undo = new ArrayDeque<>();
    private Rest rest;
    private Release release;
    private Inventory found;
    private String stateDirectory;

    Gateway() {
        this(System.getenv());
    }

    Gateway(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException, GeneralSecurityException {
        Access access = Access.from(environment);
        System.out.println("Logging in as " + access + ". " + new Trust(access));
        rest = Rest.logIn(access);
        undo.push(rest);
        release = Release.built();
        found = Inventory.of(rest);
        refuseIfInUse();

        JsonElement system = rest.get("system/v1/properties/framework");
        System.out.println(Json.text(system, "kuraVersion") + " on Java " + Json.text(system, "javaVersion") + ", "
                + Json.text(system, "osArch"));
        stateDirectory = Json.text(system, "kuraTemporaryConfigDirectory") + "/dmmshield-acceptance";
        undo.push(this::uninstall);
        // Kura starts from its newest snapshot, so that must be taken after the components have gone.
        undo.push(this::forgetSavedComponents);
        install(release);
    }

    /** Takes every step back, even when one of them fails. */
    @Override
    public void afterAll(ExtensionContext context) throws Exception {
        if (!undo.isEmpty()) {
            AutoCloseable step = undo.pop();
            try (AutoCloseable remaining = () -> afterAll(context)) {
                step.close();
            }
        }
    }

    Rest rest() {
        return rest;
    }

    Release release() {
        return release;
    }

    /** Uploads a package, and waits until each of its bundles is active. Kura reports success even when none is. */
    void install(Release next) {
        release = next;
        List<String> active = next.bundles().entrySet().stream()
                .map(bundle -> bundle.getKey() + " " + bundle.getValue() + " ACTIVE")
                .toList();
        Reload.across(() -> rest.upload("deploy/v2/_upload", next.name() + ".dp", next.bytes()), Reload.QUIET, () -> {
            Inventory now = Inventory.of(rest);
            assertThat(now.packages()).as("packages").containsEntry(next.name(), next.version());
            assertThat(now.ourBundles()).as("bundles, which need Java 17").containsExactlyInAnyOrderElementsOf(active);
            assertThat(panelStatus()).as("the panel").isEqualTo(200);
        });
    }

    Component addSimulatedShield(String name, String level) {
        return add(Component.of(
                "org.dmmshield.SimulatedShield", name, Map.of("level", level, "state.directory", stateDirectory)));
    }

    /** Adds a component that is no part of the graph. */
    Component add(Component component) {
        undo.push(() -> rest.call(
                "DELETE",
                "configuration/v2/factoryComponents/byPid",
                Map.of("pids", List.of(component.pid()), "takeSnapshot", false)));
        rest.call("POST", "configuration/v2/factoryComponents", request(component));
        Wait.until(() -> assertThat(Inventory.of(rest).components()).contains(component.pid()));
        return component;
    }

    /** Changes settings. They reach the component a moment later. */
    void change(Component component, Map<String, Object> changes) {
        rest.call(
                "PUT",
                "configuration/v2/configurableComponents/configurations/_update",
                request(new Component(component.factoryPid(), component.pid(), changes)));
    }

    void run(Graph graph) {
        undo.push(() -> rest.call("DELETE", "wire/v1/graph", null));
        rest.call("PUT", "wire/v1/graph/snapshot", graph.json());
    }

    /** Reads every channel of an asset, which Kura does with the driver's prepared read. */
    Channels read(Component asset) {
        return Channels.of(rest.get("assets/" + asset.pid() + "/_read"));
    }

    /** Reads one channel, which Kura does with the driver's plain read. */
    Channels read(Component asset, String channel) {
        return Channels.of(rest.call("POST", "assets/" + asset.pid() + "/_read", Map.of("channels", List.of(channel))));
    }

    private void refuseIfInUse() {
        refuse(found.packages().containsKey(release.name()), "the package " + release.name());
        refuse(!found.ourBundles().isEmpty(), "the bundles " + found.ourBundles());
        refuse(!found.graph().isEmpty(), "a wire graph, of " + found.graph());
        List<String> namesakes = found.components().stream()
                .filter(pid -> pid.startsWith(Component.PREFIX))
                .toList();
        refuse(!namesakes.isEmpty(), "components with names that the suite uses, " + namesakes);
        Set<String> saved = Inventory.savedComponents(rest);
        refuse(!saved.isEmpty(), "settings from an earlier installation, for " + saved);
    }

    private static void refuse(boolean has, String what) {
        if (has) {
            throw new IllegalStateException(
                    "The gateway already has " + what + ". The suite will not run there, and has changed nothing.");
        }
    }

    private void forgetSavedComponents() {
        if (!Inventory.savedComponents(rest).isEmpty()) {
            // The cloud's form is no factory's, and goes only with the package.
            Wait.until(() -> assertThat(Inventory.of(rest).components())
                    .filteredOn(pid -> !pid.equals("org.dmmshield.Cloud"))
                    .containsExactlyInAnyOrderElementsOf(found.components()));
            rest.call("POST", "configuration/v2/snapshots/_write", null);
        }
    }

    private void uninstall() {
        // Kura queues this behind an installation that is still under way.
        Reload.across(() -> rest.call("DELETE", "deploy/v2/" + release.name(), null), Reload.QUIET, () -> {
            assertThat(Inventory.of(rest))
                    .as("the gateway afterwards")
                    .usingRecursiveComparison()
                    .isEqualTo(found);
            assertThat(panelStatus()).as("the panel afterwards").isEqualTo(404);
        });
        assertThat(Inventory.savedComponents(rest))
                .as("our components in the newest snapshot")
                .isEmpty();
    }

    private int panelStatus() {
        return rest.send("GET", "dmmshield/v1/shields", null).statusCode();
    }

    private static Map<String, Object> request(Component component) {
        return Map.of("configs", List.of(component.json()), "takeSnapshot", false);
    }
}
