package org.dmmshield.console;

import static org.dmmshield.support.ServicesByShield.shieldOf;

import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Meter;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.console.Consoles;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.console.instrument.ConsoleShields;
import org.dmmshield.support.Follower;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Offers {@link Consoles} and the Gogo commands. They stay, with their settings, while the shields come and go. */
@Component(service = {})
public final class ConsoleComponent {
    private final ConsoleShields shields = new ConsoleShields(Follower.PATIENCE);
    private final ShieldConsoles consoles;
    private final GogoCommands commands;
    private List<ServiceRegistration<?>> registrations = List.of();

    @Activate
    public ConsoleComponent(BundleContext context) {
        org.osgi.framework.Version version = context.getBundle().getVersion();
        consoles =
                new ShieldConsoles(shields, version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
        commands = new GogoCommands(shields, consoles);
    }

    /** Runs once the shields that there are have been bound, so that no client finds them missing. */
    @Activate
    @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
    void activate(BundleContext context) {
        registrations = List.of(
                context.registerService(Consoles.class, consoles, new Hashtable<>()),
                context.registerService(GogoCommands.class, commands, new Hashtable<>(GogoCommands.PROPERTIES)));
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
        commands.close();
        consoles.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addMeter(Meter meter) {
        shields.meters().add(meter);
    }

    void removeMeter(Meter meter) {
        shields.meters().remove(meter);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addStore(CalibrationStore service, Map<String, Object> properties) {
        shields.services().add(CalibrationStore.class, shieldOf(properties), service);
    }

    void removeStore(CalibrationStore service, Map<String, Object> properties) {
        shields.services().remove(CalibrationStore.class, shieldOf(properties), service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCalibrator(Calibrator service, Map<String, Object> properties) {
        shields.services().add(Calibrator.class, shieldOf(properties), service);
    }

    void removeCalibrator(Calibrator service, Map<String, Object> properties) {
        shields.services().remove(Calibrator.class, shieldOf(properties), service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSimulation(Simulation service, Map<String, Object> properties) {
        shields.services().add(Simulation.class, shieldOf(properties), service);
    }

    void removeSimulation(Simulation service, Map<String, Object> properties) {
        shields.services().remove(Simulation.class, shieldOf(properties), service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addChecker(Checker service, Map<String, Object> properties) {
        shields.services().add(Checker.class, shieldOf(properties), service);
    }

    void removeChecker(Checker service, Map<String, Object> properties) {
        shields.services().remove(Checker.class, shieldOf(properties), service);
    }
}
