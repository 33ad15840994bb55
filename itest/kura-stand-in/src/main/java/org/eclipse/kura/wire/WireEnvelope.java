package org.eclipse.kura.wire;

import java.util.Collections;
import java.util.List;
import org.osgi.service.wireadmin.BasicEnvelope;

public class WireEnvelope extends BasicEnvelope {
    private final List<WireRecord> records;

    public WireEnvelope(String emitterPid, List<WireRecord> records) {
        super(records, emitterPid, "WIRES");
        this.records = Collections.unmodifiableList(records);
    }

    public List<WireRecord> getRecords() {
        return records;
    }
}
