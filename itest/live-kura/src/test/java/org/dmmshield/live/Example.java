package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One of the example graphs. */
record Example(Path file, JsonElement snapshot) {
    /** What Kura adds to a component beside the keys of its form. */
    private static final Set<String> KURAS_OWN = Set.of(
            Component.FACTORY_PID,
            "emitter.port.count",
            "receiver.port.count",
            "cloud.endpoint.service.pid",
            "DataService.target",
            "DataTransportService.target",
            "kura.cloud.service.factory.pid",
            "kura.cloud.connection.factory.pid");

    /** One component's settings. */
    record Part(String pid, JsonObject properties) {
        String factoryPid() {
            return value(Component.FACTORY_PID);
        }

        String value(String key) {
            return Json.text(properties, key, "value");
        }

        /** Returns the name of the component that a reference is bound to. */
        String target(String reference) {
            return value(reference + ".target").replaceFirst("^\\(kura\\.service\\.pid=(.*)\\)$", "$1");
        }

        List<String> formKeys() {
            return properties.keySet().stream()
                    .filter(key -> !key.contains("#") && !KURAS_OWN.contains(key))
                    .toList();
        }

        List<String> channelKeys() {
            return properties.keySet().stream()
                    .filter(key -> key.contains("#"))
                    .map(key -> key.substring(key.indexOf('#') + 1))
                    .toList();
        }
    }

    static List<Example> all() throws IOException {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Release.FEATURE.resolve("examples"))) {
            for (Path file : files.sorted().toList()) {
                examples.add(new Example(file, JsonParser.parseString(Files.readString(file))));
            }
        }
        assertThat(examples).isNotEmpty();
        return examples;
    }

    List<Part> parts() {
        return configs().filter(part -> !part.pid().equals(Graph.SERVICE)).toList();
    }

    Part part(String pid) {
        return configs()
                .filter(part -> part.pid().equals(pid))
                .findFirst()
                .orElseThrow(() -> new AssertionError(this + " does not bring " + pid));
    }

    List<Part> publishers() {
        return configs()
                .filter(part -> !part.value("cloud.endpoint.service.pid").isEmpty())
                .toList();
    }

    JsonElement topology() {
        return JsonParser.parseString(part(Graph.SERVICE).value("WireGraph"));
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }

    private Stream<Part> configs() {
        return Json.objects(snapshot, "configs")
                .map(each -> new Part(Json.text(each, "pid"), each.getAsJsonObject("properties")));
    }
}
