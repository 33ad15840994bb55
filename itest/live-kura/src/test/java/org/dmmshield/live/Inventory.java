package org.dmmshield.live;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What a gateway has, at one moment. */
record Inventory(Map<String, String> packages, Set<String> bundles, Set<String> components, Set<String> graph) {
    private static final String OURS = "org.dmmshield.";

    static Inventory of(Rest rest) {
        return new Inventory(
                Json.objects(rest.get("deploy/v2"))
                        .collect(Collectors.toMap(each -> Json.text(each, "name"), each -> Json.text(each, "version"))),
                Json.objects(rest.get("inventory/v1/bundles"), "bundles")
                        .map(each -> Json.text(each, "name") + " " + Json.text(each, "version") + " "
                                + Json.text(each, "state"))
                        .collect(Collectors.toSet()),
                pids(Json.objects(rest.get("configuration/v2/configurableComponents/pidsWithFactory"), "components")),
                pids(Json.objects(rest.get("wire/v1/graph/topology"), "components")));
    }

    /**
     * Returns our components in the newest snapshot. They outlast their package, and installing it again would start
     * them, real shields included.
     */
    static Set<String> savedComponents(Rest rest) {
        JsonArray ids = rest.get("configuration/v2/snapshots").getAsJsonObject().getAsJsonArray("ids");
        long newest = StreamSupport.stream(ids.spliterator(), false)
                .mapToLong(JsonElement::getAsLong)
                .max()
                .orElseThrow();
        return pids(Json.objects(rest.call("POST", "configuration/v2/snapshots/byId", Map.of("id", newest)), "configs")
                .filter(each -> Json.text(each, "properties", Component.FACTORY_PID, "value")
                        .startsWith(OURS)));
    }

    /** Describes each of our bundles by its name, version and state. */
    Set<String> ourBundles() {
        return bundles.stream()
                .filter(bundle -> bundle.startsWith(OURS))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> pids(Stream<JsonObject> components) {
        return components.map(each -> Json.text(each, "pid")).collect(Collectors.toCollection(TreeSet::new));
    }
}
