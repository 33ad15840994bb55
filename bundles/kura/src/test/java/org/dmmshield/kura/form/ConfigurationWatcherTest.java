package org.dmmshield.kura.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.dmmshield.api.Meter;
import org.dmmshield.reference.RecordedLog;
import org.eclipse.kura.configuration.ComponentConfiguration;
import org.eclipse.kura.configuration.ConfigurationService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which shield a component gets when it names none, on a model of Kura's configuration service. */
class ConfigurationWatcherTest {
    private static final String DRIVER = "org.dmmshield.Driver";

    private final Map<String, Map<String, Object>> saved = new HashMap<>();
    private boolean diskFull;
    private ConfigurationWatcher watcher = new ConfigurationWatcher(kura(), new Claims());

    @ParameterizedTest
    @ValueSource(strings = {"org.dmmshield.wire.DmmShield", DRIVER, "org.dmmshield.TcpConsole"})
    void theOnlyShieldIsWrittenIntoTheSettingsWhicheverComesFirst(String factory) {
        add(factory, "early", Map.of());
        assertThat(shieldOf("early")).isNull();

        addShield("bench");
        add(factory, "late", Map.of("shield", " "));
        add(factory, "named", Map.of("shield", "rack"));

        assertThat(List.of(shieldOf("early"), shieldOf("late"), shieldOf("named")))
                .containsExactly("bench", "bench", "rack");
    }

    @Test
    void aComponentStaysWhenItsShieldIsReplacedEvenIfABrowserSendsTheEmptyFieldAgain() {
        addShield("bench");
        add(DRIVER, "driver", Map.of());
        watcher.removeComponent(saved.remove("bench"));
        watcher.removeMeter(meter("bench"));
        addShield("rack");
        assertThat(shieldOf("driver")).isEqualTo("bench");

        add(DRIVER, "driver", Map.of());

        assertThat(shieldOf("driver")).isEqualTo("bench");
    }

    @Test
    void ofTwoShieldsNoneIsChosenNotEvenTheFirstToStartAfterARestart() {
        addShield("bench");
        addShield("rack");
        add(DRIVER, "driver", Map.of());

        watcher = new ConfigurationWatcher(kura(), new Claims());
        add(DRIVER, "driver", Map.of());
        addShield("rack");

        assertThat(shieldOf("driver")).isNull();
    }

    @Test
    void aShieldThatAnotherBundleAddsCountsToo() {
        watcher.addMeter(meter("foreign"));
        addShield("bench");

        add(DRIVER, "driver", Map.of());

        assertThat(shieldOf("driver")).isNull();
    }

    @Test
    void aNameThatCannotBeSavedIsWarnedOfOnceAndSavedLater() {
        try (RecordedLog log = RecordedLog.open()) {
            addShield("bench");
            diskFull = true;
            add(DRIVER, "driver", Map.of());
            watcher.review();
            assertThat(log.problems()).singleElement().asString().contains("No space");

            diskFull = false;
            watcher.review();

            assertThat(shieldOf("driver")).isEqualTo("bench");
        }
    }

    private Object shieldOf(String component) {
        return saved.get(component).get("shield");
    }

    private void addShield(String name) {
        watcher.addMeter(meter(name));
        add(SimulatedShield.PID, name, Map.of());
    }

    private void add(String factory, String name, Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(settings);
        all.putAll(Map.of("service.factoryPid", factory, "kura.service.pid", name));
        saved.put(name, all);
        watcher.addComponent(Map.copyOf(all));
        watcher.review();
    }

    private ConfigurationService kura() {
        return proxy(ConfigurationService.class, (method, arguments) -> switch (method) {
            case "getSnapshots" -> Set.of(0L, 7L);
            case "getSnapshot" -> arguments[0].equals(7L) ? snapshot() : List.of();
            default -> update((String) arguments[0], (Map<?, ?>) arguments[1]);
        });
    }

    private List<ComponentConfiguration> snapshot() {
        return saved.keySet().stream()
                .map(pid -> proxy(
                        ComponentConfiguration.class, (method, none) -> method.equals("getPid") ? pid : saved.get(pid)))
                .toList();
    }

    private Object update(String pid, Map<?, ?> changes) {
        if (diskFull) {
            throw new IllegalStateException("No space left on device");
        }
        changes.forEach((key, value) -> saved.get(pid).put((String) key, value));
        watcher.updatedComponent(Map.copyOf(saved.get(pid)));
        return null;
    }

    private static Meter meter(String name) {
        return proxy(Meter.class, (method, none) -> name);
    }

    /** The real interfaces have many more methods than the stand-in's. */
    private static <T> T proxy(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answer.apply(method.getName(), arguments)));
    }
}
