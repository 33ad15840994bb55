package org.dmmshield.kura.form;

import java.util.Map;
import org.dmmshield.api.simulation.Simulator;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Adds a simulated shield. */
@Component(
        name = SimulatedShield.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = ConfigurableComponent.class)
@Designate(ocd = SimulatedShieldForm.class, factory = true)
public final class SimulatedShield implements ConfigurableComponent {
    static final String PID = "org.dmmshield.SimulatedShield";

    private final ShieldSlot slot;
    private final Simulator simulator;

    @Activate
    public SimulatedShield(BundleContext context, @Reference Claims claims, @Reference Simulator simulator) {
        this.slot = new ShieldSlot(claims, new ServiceOutlet(context));
        this.simulator = simulator;
    }

    @Activate
    @Modified
    void configure(Map<String, Object> properties) {
        slot.configure(properties, settings -> SimulatedBoardPlan.from(settings, simulator));
    }

    @Deactivate
    void deactivate(int reason) {
        slot.deactivate(reason);
    }
}
