package org.dmmshield.itest.rig;

import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dmmshield.api.Meter;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.itest.Inspector;
import org.dmmshield.itest.Saver;
import org.dmmshield.itest.VirtualShield;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** Gives every {@link VirtualShield} pins from the simulator, and offers the {@link Inspector} and the {@link Saver}. */
public final class Activator implements BundleActivator {
    private ServiceTracker<Simulator, Runnable> simulators;

    @Override
    public void start(BundleContext context) {
        context.registerService(Inspector.class, new ApiInspector(context), null);
        context.registerService(Saver.class, new ApiSaver(context), null);
        simulators = follow(
                context,
                Simulator.class,
                simulator -> follow(context, VirtualShield.class, shield -> plugIn(context, simulator, shield))::close);
    }

    @Override
    public void stop(BundleContext context) {
        simulators.close();
    }

    private static Runnable plugIn(BundleContext context, Simulator simulator, VirtualShield shield) {
        Simulation simulation = simulate(simulator, shield);
        simulation.apply(Signal.constant(shield.volts(), Unit.VOLT));
        Dictionary<String, Object> named = new Hashtable<>(Map.of(Meter.SHIELD, shield.name()));
        List<ServiceRegistration<?>> services = List.of(
                context.registerService(Simulation.class, simulation, named),
                context.registerService(Pins.class, new WatchedPins(simulation, shield), named));
        return () -> services.forEach(ServiceRegistration::unregister);
    }

    private static Simulation simulate(Simulator simulator, VirtualShield shield) {
        String serial = String.format("SIM0%08X", shield.name().hashCode());
        try {
            return simulator.create(Shield.named(shield.name(), shield.state()), serial, shield.eeprom(), true);
        } catch (ShieldException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Applies a function to each service that comes, and runs its result when the service goes. */
    private static <T> ServiceTracker<T, Runnable> follow(
            BundleContext context, Class<T> type, Function<T, Runnable> use) {
        ServiceTracker<T, Runnable> tracker = new ServiceTracker<>(context, type, null) {
            @Override
            public Runnable addingService(ServiceReference<T> reference) {
                return use.apply(context.getService(reference));
            }

            @Override
            public void removedService(ServiceReference<T> reference, Runnable undo) {
                undo.run();
                context.ungetService(reference);
            }
        };
        tracker.open();
        return tracker;
    }
}
