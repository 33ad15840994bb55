package org.dmmshield.live;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A wire graph, made of chains of components. */
final class Graph {
    static final String SERVICE = "org.eclipse.kura.wire.graph.WireGraphService";

    private final Map<String, Component> components = new LinkedHashMap<>();
    private final List<Map<String, Object>> wires = new ArrayList<>();

    Graph chain(Component... chain) {
        for (int i = 0; i < chain.length; i++) {
            components.put(chain[i].pid(), chain[i]);
            if (i > 0) {
                wires.add(Map.of(
                        "emitter",
                        chain[i - 1].pid(),
                        "emitterPort",
                        0,
                        "receiver",
                        chain[i].pid(),
                        "receiverPort",
                        0));
            }
        }
        return this;
    }

    /** Returns it in the shape that Kura's REST API takes. */
    Map<String, Object> json() {
        String topology = new Gson()
                .toJson(Map.of(
                        "components",
                        components.keySet().stream().map(this::node).toList(),
                        "wires",
                        wires));
        Map<String, Object> service =
                Map.of("pid", SERVICE, "properties", Map.of("WireGraph", Component.typed(topology)));
        return Map.of(
                "configs",
                Stream.concat(Stream.of(service), components.values().stream().map(Component::json))
                        .toList());
    }

    private Map<String, Object> node(String pid) {
        return Map.of(
                "pid",
                pid,
                "inputPortCount",
                ports("receiver", pid),
                "outputPortCount",
                ports("emitter", pid),
                "renderingProperties",
                Map.of());
    }

    private int ports(String end, String pid) {
        return wires.stream().anyMatch(wire -> wire.get(end).equals(pid)) ? 1 : 0;
    }
}
