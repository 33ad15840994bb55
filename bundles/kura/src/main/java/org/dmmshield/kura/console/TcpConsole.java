package org.dmmshield.kura.console;

import java.time.Duration;
import java.util.Map;
import org.dmmshield.api.console.Consoles;
import org.dmmshield.support.Settings;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.crypto.CryptoService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Opens a shield's console to TCP. */
@Component(
        name = TcpConsole.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = ConfigurableComponent.class)
@Designate(ocd = TcpConsoleForm.class, factory = true)
public final class TcpConsole implements ConfigurableComponent {
    static final String PID = "org.dmmshield.TcpConsole";

    private final ConsoleSlot slot;

    @Activate
    public TcpConsole(@Reference Consoles consoles, @Reference CryptoService crypto) {
        slot = new ConsoleSlot(consoles, crypto, Duration.ofSeconds(3));
    }

    @Activate
    @Modified
    void configure(Map<String, Object> properties) {
        slot.configure(new Settings(properties));
    }

    @Deactivate
    void deactivate() {
        slot.close();
    }
}
