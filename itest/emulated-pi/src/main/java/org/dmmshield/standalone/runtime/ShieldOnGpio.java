package org.dmmshield.standalone.runtime;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.dmmshield.api.Meter;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** A shield that follows the {@link Gpio} service as it comes and goes, as the shield's component in Kura does. */
final class ShieldOnGpio {
    private final Shield shield = Shield.named("gpio", Path.of(System.getProperty("user.home"), "state"));
    private final Container container;
    private final BundleContext context;
    private final ServiceTracker<Gpio, ServiceRegistration<Pins>> tracker;

    ShieldOnGpio(Container container) {
        this.container = container;
        context = FrameworkUtil.getBundle(container.service(Gpio.class).getClass())
                .getBundleContext()
                .getBundle(Constants.SYSTEM_BUNDLE_ID)
                .getBundleContext();
        tracker = new ServiceTracker<>(context, Gpio.class, null) {
            @Override
            public ServiceRegistration<Pins> addingService(ServiceReference<Gpio> gpio) {
                return container.register(
                        Pins.class, pins(context.getService(gpio)), Map.of(Meter.SHIELD, shield.name()));
            }

            @Override
            public void removedService(ServiceReference<Gpio> gpio, ServiceRegistration<Pins> pins) {
                pins.unregister();
            }
        };
    }

    /** Returns the framework's own context, which outlasts every update. */
    BundleContext context() {
        return context;
    }

    void add() {
        tracker.open();
    }

    void remove() {
        tracker.close();
    }

    /** Takes the pins, and gives them back unused. */
    void openAndClose() throws ShieldException {
        pins(container.service(Gpio.class)).open().close();
    }

    private Pins pins(Gpio gpio) {
        return gpio.pins(
                shield, Arrays.stream(Line.values()).collect(Collectors.toMap(line -> line, Line::defaultGpio)));
    }
}
