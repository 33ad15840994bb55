package org.dmmshield.kura.cloud;

import static org.dmmshield.support.ServicesByShield.shieldOf;

import java.util.Map;
import org.dmmshield.api.Meter;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.support.ServicesByShield;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Registers DMM-V1 with every cloud connection. Without one it is never loaded, so Kura's cloud packages are optional. */
@Component(
        name = CloudComponent.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = ConfigurableComponent.class)
@Designate(ocd = CloudForm.class)
public final class CloudComponent implements ConfigurableComponent {
    static final String PID = "org.dmmshield.Cloud";

    private static final String APP_ID = "DMM-V1";
    private static final Logger LOG = LoggerFactory.getLogger(CloudComponent.class);

    private final ServicesByShield services = new ServicesByShield();
    private volatile boolean changesAllowed;
    private final DmmHandler handler = new DmmHandler(new Resources(services, () -> changesAllowed).all());

    @Activate
    @Modified
    void configure(Map<String, Object> properties) {
        try {
            changesAllowed = new Settings(properties).flag("allow.calibration", false);
        } catch (IllegalArgumentException e) {
            changesAllowed = false;
            LOG.error("{} changes no calibration. {}", APP_ID, e.getMessage());
        }
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addMeter(Meter meter) {
        services.add(Meter.class, meter.name(), meter);
    }

    void removeMeter(Meter meter) {
        services.remove(Meter.class, meter.name(), meter);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addStore(CalibrationStore store, Map<String, Object> properties) {
        services.add(CalibrationStore.class, shieldOf(properties), store);
    }

    void removeStore(CalibrationStore store, Map<String, Object> properties) {
        services.remove(CalibrationStore.class, shieldOf(properties), store);
    }

    /** References are bound in the order of their names. This one is last, so that no request finds the shields missing. */
    @Reference(name = "Uplink", cardinality = ReferenceCardinality.AT_LEAST_ONE, policy = ReferencePolicy.DYNAMIC)
    void addRegistry(RequestHandlerRegistry registry) {
        try {
            registry.registerRequestHandler(APP_ID, handler);
        } catch (KuraException e) {
            LOG.warn("A cloud connection refused {}: {}", APP_ID, Texts.oneLine(e.toString()));
        }
    }

    void removeRegistry(RequestHandlerRegistry registry) {
        try {
            registry.unregister(APP_ID);
        } catch (KuraException e) {
            LOG.warn("A cloud connection did not let go of {}: {}", APP_ID, Texts.oneLine(e.toString()));
        }
    }
}
