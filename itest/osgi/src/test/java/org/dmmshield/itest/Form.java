package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** One component's settings, kept in Configuration Admin as Kura keeps them. Nothing validates them, as through REST. */
final class Form {
    private final Configuration configuration;
    private final String pid;
    private final Map<String, Object> settings = new HashMap<>();
    private boolean deleted;

    Form(String factoryPid, String name, Map<String, ?> initial) throws IOException {
        configuration = Registry.await(ConfigurationAdmin.class).createFactoryConfiguration(factoryPid, null);
        pid = configuration.getPid();
        settings.put("kura.service.pid", name);
        change(initial);
    }

    String pid() {
        return pid;
    }

    /** Changes some settings, and waits until the component is active with them. */
    void change(Map<String, ?> changes) throws IOException {
        settings.putAll(changes);
        configuration.update(new Hashtable<>(settings));
        Wait.until(() -> assertThat(components())
                .as("the component of %s", settings)
                .singleElement()
                .satisfies(component -> {
                    assertThat(component.state).isEqualTo(ComponentConfigurationDTO.ACTIVE);
                    assertThat(component.properties).containsAllEntriesOf(settings);
                }));
    }

    void delete() throws IOException {
        if (!deleted) {
            deleted = true;
            configuration.delete();
            awaitQueuedEvents();
        }
        Wait.until(() -> assertThat(components()).isEmpty());
    }

    /**
     * A component leaves the runtime's list before its deactivation ends, which must not race the next uninstall.
     * Configuration Admin delivers events in order on one thread, so a later event shows that it is over.
     */
    private static void awaitQueuedEvents() throws IOException {
        Configuration marker = Registry.await(ConfigurationAdmin.class)
                .getConfiguration(UUID.randomUUID().toString(), null);
        String markerPid = marker.getPid();
        Set<String> heard = ConcurrentHashMap.newKeySet();
        ServiceRegistration<?> listener = Registry.context()
                .registerService(ConfigurationListener.class, event -> heard.add(event.getPid()), null);
        try {
            marker.update(new Hashtable<>());
            Wait.until(() -> assertThat(heard).contains(markerPid));
        } finally {
            listener.unregister();
            marker.delete();
        }
    }

    private List<ComponentConfigurationDTO> components() {
        ServiceComponentRuntime runtime = Registry.await(ServiceComponentRuntime.class);
        return runtime.getComponentDescriptionDTOs().stream()
                .flatMap(description -> runtime.getComponentConfigurationDTOs(description).stream())
                .filter(component -> pid.equals(component.properties.get(Constants.SERVICE_PID)))
                .toList();
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
