package org.dmmshield.kura.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.kura.KuraErrorCode;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;

/** A read that an asset repeats. It holds nothing of the meter between reads. */
final class PreparedScan implements PreparedRead {
    private final List<ChannelRecord> records;
    private final Scan scan;
    private final BiConsumer<Scan, List<ChannelRecord>> filler;
    private final BooleanSupplier driverStopped;
    private volatile boolean closed;

    PreparedScan(
            List<ChannelRecord> records, BiConsumer<Scan, List<ChannelRecord>> filler, BooleanSupplier driverStopped) {
        this.driverStopped = driverStopped;
        this.records = records;
        this.scan = new Scan(records);
        this.filler = filler;
    }

    @Override
    public List<ChannelRecord> execute() throws Driver.ConnectionException, KuraException {
        if (closed) {
            throw new KuraException(KuraErrorCode.SERVICE_UNAVAILABLE, "This prepared read is closed");
        }
        // A record's value cannot be cleared, so a reused one would show the last good value beside a failure.
        List<ChannelRecord> fresh =
                records.stream().map(PreparedScan::blankCopy).collect(Collectors.toList());
        filler.accept(scan, fresh);
        // The asset then emits nothing, where failed channels would pass an update off as a fault of the shield.
        if (driverStopped.getAsBoolean()) {
            throw new Driver.ConnectionException("The DMM Shield driver has stopped, for an update or for good.");
        }
        return fresh;
    }

    @Override
    public List<ChannelRecord> getChannelRecords() {
        return records;
    }

    @Override
    public void close() {
        closed = true;
    }

    private static ChannelRecord blankCopy(ChannelRecord record) {
        ChannelRecord copy = ChannelRecord.createReadRecord(record.getChannelName(), record.getValueType());
        copy.setUnit(record.getUnit());
        Optional.ofNullable(record.getChannelConfig()).ifPresent(copy::setChannelConfig);
        return copy;
    }
}
