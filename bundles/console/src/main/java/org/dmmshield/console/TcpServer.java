package org.dmmshield.console;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.console.instrument.Link;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.support.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Accepts a limited number of connections, and ends those whose client has stopped reading. */
final class TcpServer implements ConsoleServer {
    static final int MOST_CONNECTIONS = 16;

    private static final Logger LOG = LoggerFactory.getLogger(TcpServer.class);
    private static final int ROUND_MILLIS = 1000;

    /**
     * How long a connection is waited for.
     *
     * @param idle for its next line; zero is for ever
     * @param stall for taking an answer
     * @param overtaking by a later connection, for its first line to take effect
     */
    record Timeouts(Duration idle, Duration stall, Duration overtaking) {
        static Timeouts of(Duration idle) {
            return new Timeouts(idle, Duration.ofSeconds(10), Duration.ofMillis(500));
        }
    }

    private final ServerSocket listener;
    private final Timeouts timeouts;
    private final Function<Link, Conversation> conversations;
    private final Map<Connection, Worker> connections = new ConcurrentHashMap<>();
    private final Worker acceptor;
    private boolean closed;
    private boolean full;

    private TcpServer(ServerSocket listener, Timeouts timeouts, Function<Link, Conversation> conversations) {
        this.listener = listener;
        this.timeouts = timeouts;
        this.conversations = conversations;
        acceptor = new Worker("DMM Shield console port " + listener.getLocalPort(), this::accept);
    }

    static TcpServer start(InetSocketAddress address, Timeouts timeouts, Function<Link, Conversation> conversations)
            throws IOException {
        ServerSocket listener = new ServerSocket();
        try {
            listener.setReuseAddress(true);
            listener.setSoTimeout(ROUND_MILLIS);
            listener.bind(address);
        } catch (IOException e) {
            listener.close();
            throw e;
        }
        TcpServer server = new TcpServer(listener, timeouts, conversations);
        server.acceptor.start();
        return server;
    }

    @Override
    public InetSocketAddress address() {
        return new InetSocketAddress(listener.getInetAddress(), listener.getLocalPort());
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        try {
            listener.close();
        } catch (IOException e) {
            LOG.debug("The port did not close", e);
        }
        acceptor.stop();
        Map<Connection, Worker> open = Map.copyOf(connections);
        open.keySet().forEach(Connection::close);
        open.values().forEach(Worker::stop);
    }

    private void accept() throws InterruptedException {
        while (!listener.isClosed()) {
            connections.keySet().stream().filter(Connection::isStalled).forEach(Connection::close);
            try {
                admit(listener.accept());
            } catch (SocketTimeoutException nobodyCame) {
                // Time for another look at the connections.
            } catch (IOException e) {
                if (!listener.isClosed()) {
                    LOG.debug("No connection was accepted: {}", e.getMessage());
                    // The process may be out of files, which would fail again at once.
                    new SystemTimeline().sleep(TimeUnit.MILLISECONDS.toNanos(100));
                }
            }
        }
    }

    private synchronized void admit(Socket socket) throws IOException {
        boolean admitted = false;
        try {
            Connection connection = new Connection(socket, timeouts);
            boolean wasFull = full;
            full = connections.size() >= MOST_CONNECTIONS;
            if (full && !wasFull) {
                // Not told to the client, which would take any text for its first answer.
                LOG.warn("The console on {} turns clients away: it has {} connections.", address(), MOST_CONNECTIONS);
            } else if (!full && !closed) {
                List<Connection> earlier = new ArrayList<>(connections.keySet());
                Worker worker = new Worker(
                        "DMM Shield console client " + socket.getRemoteSocketAddress(),
                        () -> serve(connection, earlier));
                connections.put(connection, worker);
                worker.start();
                admitted = true;
            }
        } finally {
            if (!admitted) {
                socket.close();
            }
        }
    }

    private void serve(Connection connection, List<Connection> earlier) throws InterruptedException {
        try {
            connection.serve(conversations.apply(connection), earlier);
        } catch (RuntimeException e) {
            LOG.error("A console connection failed", e);
        } finally {
            connections.remove(connection);
            connection.close();
        }
    }
}
