package org.dmmshield.kura.form;

import java.util.Map;
import org.dmmshield.api.board.Gpio;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Adds a real shield. */
@Component(
        name = GpioShield.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = ConfigurableComponent.class)
@Designate(ocd = GpioShieldForm.class, factory = true)
public final class GpioShield implements ConfigurableComponent {
    static final String PID = "org.dmmshield.GpioShield";

    private final ShieldSlot slot;
    private final Gpio pi4j;
    private final Gpio kura;

    @Activate
    public GpioShield(
            BundleContext context,
            @Reference Claims claims,
            @Reference(target = "(dmm.gpio=pi4j)") Gpio pi4j,
            @Reference(target = "(dmm.gpio=kura)") Gpio kura) {
        this.slot = new ShieldSlot(claims, new ServiceOutlet(context));
        this.pi4j = pi4j;
        this.kura = kura;
    }

    @Activate
    @Modified
    void configure(Map<String, Object> properties) {
        slot.configure(properties, settings -> GpioBoard.from(settings, pi4j, kura));
    }

    @Deactivate
    void deactivate(int reason) {
        slot.deactivate(reason);
    }
}
