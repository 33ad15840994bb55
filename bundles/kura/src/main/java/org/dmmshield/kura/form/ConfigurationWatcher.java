package org.dmmshield.kura.form;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.Meter;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.dmmshield.support.Worker;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.configuration.ComponentConfiguration;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.configuration.ConfigurationService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Does what needs a view of the gateway's whole configuration: it names the {@link OnlyShield}, and tells the
 * {@link Claims} of deleted forms. Forms start in any order, so Kura's latest snapshot says which there are.
 */
@Component(service = {})
public final class ConfigurationWatcher {
    private static final Logger LOG = LoggerFactory.getLogger(ConfigurationWatcher.class);
    private static final Set<String> SHIELDS = Set.of(GpioShield.PID, SimulatedShield.PID);
    private static final Set<String> USERS =
            Set.of("org.dmmshield.wire.DmmShield", "org.dmmshield.Driver", "org.dmmshield.TcpConsole");

    /** An update of several components arrives one by one, and is judged when it is whole. */
    private static final long QUIET_MILLIS = 500;

    private static final long RETRY_SECONDS = 5;

    private final ConfigurationService kura;
    private final Claims claims;
    private final OnlyShield onlyShield;
    private final Map<String, Settings> components = new ConcurrentHashMap<>();
    private final Set<String> meters = ConcurrentHashMap.newKeySet();
    private final Semaphore changes = new Semaphore(0);
    private final Worker worker = new Worker("DMM Shield configuration", this::watch);
    private boolean failed;

    @Activate
    public ConfigurationWatcher(@Reference ConfigurationService kura, @Reference Claims claims) {
        this.kura = kura;
        this.claims = claims;
        onlyShield = new OnlyShield(
                (component, shield) -> kura.updateConfiguration(component, new HashMap<>(Map.of("shield", shield))));
    }

    @Activate
    void activate() {
        worker.start();
    }

    @Deactivate
    void deactivate() {
        worker.stop();
    }

    @Reference(
            service = ConfigurableComponent.class,
            target = "(service.factoryPid=org.dmmshield.*)",
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC)
    void addComponent(Map<String, Object> properties) {
        Settings settings = new Settings(properties);
        components.put(settings.componentName(), settings);
        changes.release();
    }

    void updatedComponent(Map<String, Object> properties) {
        addComponent(properties);
    }

    void removeComponent(Map<String, Object> properties) {
        components.remove(new Settings(properties).componentName());
        changes.release();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addMeter(Meter meter) {
        meters.add(meter.name());
        changes.release();
    }

    void removeMeter(Meter meter) {
        meters.remove(meter.name());
        changes.release();
    }

    private void watch() throws InterruptedException {
        while (true) {
            if (failed) {
                TimeUnit.SECONDS.sleep(RETRY_SECONDS);
            } else {
                changes.acquire();
            }
            do {
                changes.drainPermits();
            } while (changes.tryAcquire(QUIET_MILLIS, TimeUnit.MILLISECONDS));
            // Kura writes a snapshot, which an interrupt could cut short.
            worker.callOut(this::review);
        }
    }

    /** Acts on the configuration as it is now. */
    void review() {
        try {
            List<String> unnamed = onlyShield.unnamed(components.values().stream()
                    .filter(each -> isOf(USERS, each))
                    .toList());
            if (!unnamed.isEmpty() || claims.anyRefused()) {
                Map<String, Settings> forms = shieldForms();
                claims.forgetAllBut(forms.keySet());
                onlyShield.assign(unnamed, forms.values(), Set.copyOf(meters));
            }
            failed = false;
        } catch (KuraException | RuntimeException e) {
            if (!failed) {
                LOG.warn(
                        "Kura's configuration cannot be read or saved, so enter the shield's name in each component: {}",
                        Texts.oneLine(e.toString()));
            }
            failed = true;
        }
    }

    private Map<String, Settings> shieldForms() throws KuraException {
        Map<String, Settings> forms = new HashMap<>();
        Set<Long> snapshots = kura.getSnapshots();
        if (!snapshots.isEmpty()) {
            for (ComponentConfiguration saved : kura.getSnapshot(Collections.max(snapshots))) {
                forms.put(
                        saved.getPid(),
                        new Settings(Objects.requireNonNullElse(saved.getConfigurationProperties(), Map.of())));
            }
        }
        forms.putAll(components);
        forms.values().removeIf(form -> !isOf(SHIELDS, form));
        return forms;
    }

    private static boolean isOf(Set<String> factories, Settings component) {
        return component.text("service.factoryPid").filter(factories::contains).isPresent();
    }
}
