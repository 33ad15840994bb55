package org.dmmshield.live;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An instance of one of the gateway's factories. */
record Component(String factoryPid, String pid, Map<String, Object> settings) {
    static final String PREFIX = "acceptance-";
    static final String FACTORY_PID = "service.factoryPid";

    /** The name gets a prefix, by which an operator can tell what a killed run left behind. */
    static Component of(String factoryPid, String name, Map<String, Object> settings) {
        return new Component(factoryPid, PREFIX + name, settings);
    }

    static Component timer(String name, int milliseconds) {
        return of(
                "org.eclipse.kura.wire.Timer",
                name,
                Map.of("simple.interval", milliseconds, "simple.time.unit", "MILLISECONDS"));
    }

    static Component driver(String name, Component shield) {
        return of("org.dmmshield.Driver", name, Map.of("shield", shield.pid()));
    }

    static Component asset(String name, Component driver) {
        return of("org.eclipse.kura.wire.WireAsset", name, Map.of("driver.pid", driver.pid()));
    }

    Component withChannel(String name, String valueType, Map<String, Object> channel) {
        Map<String, Object> all = new HashMap<>(Map.of("+name", name, "+type", "READ", "+value.type", valueType));
        all.putAll(channel);
        return with(all.entrySet().stream()
                .collect(Collectors.toMap(each -> name + "#" + each.getKey(), Map.Entry::getValue)));
    }

    Component with(Map<String, Object> changes) {
        Map<String, Object> all = new HashMap<>(settings);
        all.putAll(changes);
        return new Component(factoryPid, pid, all);
    }

    /** Returns a filter that finds this component, for another one's {@code target} setting. */
    String filter() {
        return "(kura.service.pid=" + pid + ")";
    }

    /** Returns it in the shape that Kura's REST API takes. */
    Map<String, Object> json() {
        Map<String, Object> properties = new HashMap<>();
        with(Map.of(FACTORY_PID, factoryPid)).settings.forEach((key, value) -> properties.put(key, typed(value)));
        return Map.of("factoryPid", factoryPid, "pid", pid, "properties", properties);
    }

    static Map<String, Object> typed(Object value) {
        return Map.of("type", value.getClass().getSimpleName().toUpperCase(Locale.ROOT), "value", value);
    }
}
