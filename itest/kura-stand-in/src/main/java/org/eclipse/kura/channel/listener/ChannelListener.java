package org.eclipse.kura.channel.listener;

public interface ChannelListener {
    void onChannelEvent(ChannelEvent event);
}
