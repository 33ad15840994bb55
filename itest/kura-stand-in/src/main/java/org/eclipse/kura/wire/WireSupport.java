package org.eclipse.kura.wire;

import java.util.List;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Producer;

public interface WireSupport extends Producer, Consumer {
    void emit(List<WireRecord> records);
}
