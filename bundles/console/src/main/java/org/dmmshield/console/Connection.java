package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.console.instrument.Link;
import org.dmmshield.support.SystemTimeline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One TCP client, on a thread of its own. */
final class Connection implements Link {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

    /** Any web page can make a browser send this to a local port, with commands further down. 0x16 opens TLS. */
    private static final Pattern FROM_A_BROWSER = Pattern.compile("[A-Z]++ (/|\\S++ HTTP/)|\\x16");

    private static final int SEND_BUFFER_BYTES = 32_768;
    private static final long POLL_NANOS = 200_000;
    private static final Duration LEAVING = Duration.ofMillis(100);

    private final Socket socket;
    private final TcpServer.Timeouts timeouts;
    private final LineReader lines;
    private final OutputStream out;
    private volatile boolean heard;
    private volatile boolean firstLineDone;
    private volatile boolean sending;
    private volatile Optional<Conversation> served = Optional.empty();
    private volatile long lastActivityAt = System.nanoTime();

    Connection(Socket socket, TcpServer.Timeouts timeouts) throws IOException {
        this.socket = socket;
        this.timeouts = timeouts;
        socket.setTcpNoDelay(true);
        KeepAlive.enable(socket);
        socket.setSendBufferSize(SEND_BUFFER_BYTES);
        socket.setSoTimeout((int) timeouts.idle().toMillis());
        lines = new LineReader(new FilterInputStream(socket.getInputStream()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                // One byte at first, so that the line is never out of the socket and not yet heard.
                int count = in.read(buffer, offset, heard ? length : 1);
                heard = true;
                return count;
            }
        });
        out = socket.getOutputStream();
    }

    /** Talks until the client leaves or breaks a limit. */
    void serve(Conversation conversation, List<Connection> earlier) throws InterruptedException {
        served = Optional.of(conversation);
        try (conversation) {
            Optional<LineReader.Line> line = next();
            if (line.filter(first -> FROM_A_BROWSER.matcher(first.text()).lookingAt())
                    .isPresent()) {
                return;
            }
            firstLineDone =
                    line.filter(first -> Conversation.isAnswered(first.text())).isPresent();
            awaitSettingsOf(earlier);
            // A line that was cut off could be a command with another number, so it is dropped.
            while (line.isPresent() && line.get().end() == LineReader.End.NEWLINE) {
                conversation.hear(line.get().text());
                firstLineDone = true;
                line = next();
            }
            if (line.isPresent() && line.get().end() == LineReader.End.LIMIT) {
                conversation.refuseLongLine();
            }
        } catch (IOException e) {
            LOG.debug("The connection from {} ended: {}", socket.getRemoteSocketAddress(), e.getMessage());
        }
    }

    @Override
    public synchronized void send(String text) throws IOException {
        lastActivityAt = System.nanoTime();
        sending = true;
        try {
            out.write(text.getBytes(UTF_8));
        } finally {
            sending = false;
        }
    }

    /** A client that has ended its input may still be reading, so it gets some time. */
    @Override
    public Caller caller() {
        return Caller.via("TCP").at(socket.getInetAddress().getHostAddress());
    }

    @Override
    public boolean check() throws IOException {
        socket.setSoTimeout(1);
        try {
            boolean ended = lines.readAhead();
            if (ended && isOverdue()) {
                throw new EOFException("The client has left");
            }
            return ended;
        } catch (SocketTimeoutException stillThere) {
            return false;
        } finally {
            socket.setSoTimeout((int) timeouts.idle().toMillis());
        }
    }

    @Override
    public boolean isWatched() {
        return true;
    }

    @Override
    public List<String> linesAhead() {
        return lines.linesAhead();
    }

    /** Returns whether the client has stopped taking what is sent. */
    boolean isStalled() {
        return sending && isOverdue();
    }

    void close() {
        firstLineDone = true;
        try {
            socket.close();
        } catch (IOException e) {
            LOG.debug("A socket did not close", e);
        }
    }

    private boolean isOverdue() {
        return System.nanoTime() - lastActivityAt > timeouts.stall().toNanos();
    }

    private Optional<LineReader.Line> next() throws IOException {
        try {
            Optional<LineReader.Line> line = lines.next();
            lastActivityAt = System.nanoTime();
            return line;
        } catch (SocketTimeoutException e) {
            // Not told to the client, which would take any text for its next answer.
            LOG.info("The console closed {}: it was silent for the idle time.", socket.getRemoteSocketAddress());
            return Optional.empty();
        }
    }

    /**
     * lxi sends each command on a new connection, and does not wait unless it is a query. Without this, a READ? could
     * overtake the CONFigure before it.
     */
    private void awaitSettingsOf(List<Connection> earlier) throws InterruptedException {
        awaitNone(earlier, Connection::isOnFirstLine, timeouts.overtaking());
        // A refusal passes on when its client has left, which that client's thread may be about to see.
        awaitNone(
                earlier,
                other -> other.served.filter(Conversation::hasUnreadRefusal).isPresent(),
                LEAVING);
    }

    private static void awaitNone(List<Connection> connections, Predicate<Connection> busy, Duration patience)
            throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (connections.stream().anyMatch(busy) && System.nanoTime() - deadline < 0) {
            new SystemTimeline().sleep(POLL_NANOS);
        }
    }

    boolean isOnFirstLine() {
        try {
            return !firstLineDone && (socket.getInputStream().available() > 0 || heard);
        } catch (IOException closed) {
            return false;
        }
    }
}
