package org.dmmshield.api.console;

import java.net.InetSocketAddress;
import org.osgi.annotation.versioning.ProviderType;

/** A console that listens on TCP. */
@ProviderType
public interface ConsoleServer extends AutoCloseable {
    /** Returns where it listens, with the real port if any free one was asked for. */
    InetSocketAddress address();

    /** Frees the port, and ends every connection. */
    @Override
    void close();
}
