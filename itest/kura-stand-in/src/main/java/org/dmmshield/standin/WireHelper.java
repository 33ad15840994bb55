package org.dmmshield.standin;

import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireSupport;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;

/** Makes the object that joins a component to its wires. */
@Component
public final class WireHelper implements WireHelperService {
    @Override
    public WireSupport newWireSupport(WireComponent component, ServiceReference<WireComponent> reference) {
        // Kura fails too when a component declares a service.pid of its own, which makes this a list.
        return new Ports(component, (String) reference.getProperty("service.pid"));
    }
}
