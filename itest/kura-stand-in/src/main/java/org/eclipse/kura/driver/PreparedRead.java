package org.eclipse.kura.driver;

import java.util.List;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.channel.ChannelRecord;

public interface PreparedRead extends AutoCloseable {
    List<ChannelRecord> execute() throws Driver.ConnectionException, KuraException;

    List<ChannelRecord> getChannelRecords();

    // Kura's inherits AutoCloseable's; the lint rules here forbid an interface that may throw InterruptedException.
    @Override
    void close();
}
