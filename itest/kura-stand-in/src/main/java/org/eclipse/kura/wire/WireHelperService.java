package org.eclipse.kura.wire;

import org.osgi.framework.ServiceReference;

public interface WireHelperService {
    WireSupport newWireSupport(WireComponent component, ServiceReference<WireComponent> reference);
}
