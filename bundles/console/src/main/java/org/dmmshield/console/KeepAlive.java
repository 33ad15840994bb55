package org.dmmshield.console;

import java.io.IOException;
import java.net.Socket;
import java.net.SocketOption;
import java.util.Map;

/** Has the system probe a silent connection, so that one whose peer has died ends after two minutes. */
final class KeepAlive {
    /** By name, since their constants are in jdk.net, which a framework need not export. */
    private static final Map<String, Integer> OPTIONS =
            Map.of("TCP_KEEPIDLE", 60, "TCP_KEEPINTERVAL", 10, "TCP_KEEPCOUNT", 6);

    private KeepAlive() {}

    @SuppressWarnings("unchecked") // The option's type is checked first.
    static void enable(Socket socket) throws IOException {
        socket.setKeepAlive(true);
        for (SocketOption<?> option : socket.supportedOptions()) {
            Integer value = OPTIONS.get(option.name());
            if (value != null && option.type() == Integer.class) {
                socket.setOption((SocketOption<Integer>) option, value);
            }
        }
    }
}
