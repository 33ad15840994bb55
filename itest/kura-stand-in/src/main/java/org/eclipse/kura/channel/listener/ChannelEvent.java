package org.eclipse.kura.channel.listener;

import org.eclipse.kura.channel.ChannelRecord;

public class ChannelEvent {
    private final ChannelRecord record;

    public ChannelEvent(ChannelRecord record) {
        this.record = record;
    }

    public ChannelRecord getChannelRecord() {
        return record;
    }
}
