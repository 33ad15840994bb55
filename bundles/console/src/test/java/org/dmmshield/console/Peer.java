package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.SocketException;
import org.dmmshield.api.console.ConsoleServer;

/** A TCP client of a server that the test has started on loopback. */
final class Peer implements AutoCloseable {
    final Socket socket = new Socket();
    private final BufferedReader in;

    Peer(ConsoleServer server) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.connect(server.address());
        in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    Peer write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    String ask(String line) throws IOException {
        return write(line + "\r\n").read();
    }

    /** Returns null once the server has closed the connection. */
    String read() throws IOException {
        try {
            return in.readLine();
        } catch (SocketException reset) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
