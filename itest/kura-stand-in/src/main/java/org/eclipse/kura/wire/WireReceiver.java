package org.eclipse.kura.wire;

import org.osgi.service.wireadmin.Consumer;

public interface WireReceiver extends WireComponent, Consumer {
    void onWireReceive(WireEnvelope envelope);
}
