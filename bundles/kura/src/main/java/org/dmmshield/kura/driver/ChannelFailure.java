package org.dmmshield.kura.driver;

import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;

/** One channel has no value, for a reason that its record will give. */
final class ChannelFailure extends Exception {
    private static final long serialVersionUID = 1L;

    ChannelFailure(String reason) {
        super(reason, null, false, false);
    }

    void reportIn(ChannelRecord record) {
        record.setChannelStatus(new ChannelStatus(ChannelFlag.FAILURE, getMessage(), null));
    }
}
