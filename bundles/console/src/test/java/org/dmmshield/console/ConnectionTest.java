package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jdk.net.ExtendedSocketOptions.TCP_KEEPCOUNT;
import static jdk.net.ExtendedSocketOptions.TCP_KEEPIDLE;
import static jdk.net.ExtendedSocketOptions.TCP_KEEPINTERVAL;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dmmshield.api.console.ServerSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionTest {
    private final List<Boolean> pendingAfterEachRead = new ArrayList<>();
    private Connection connection;

    private final InputStream sent = new ByteArrayInputStream("CONF:RES\n".getBytes(UTF_8)) {
        @Override
        public synchronized int read(byte[] buffer, int offset, int length) {
            int count = super.read(buffer, offset, length);
            if (count > 0) {
                pendingAfterEachRead.add(connection.isOnFirstLine());
            }
            return count;
        }
    };

    @Test
    void byDefaultSilenceEndsNothingAndADeadPeerIsFoundWithinMinutes() throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        Duration idle =
                ServerSettings.of(Rig.NAME, new InetSocketAddress(loopback, 0)).idleTime();
        try (ServerSocket listener = new ServerSocket(0, 1, loopback);
                Socket socket = new Socket(loopback, listener.getLocalPort())) {
            connection = new Connection(socket, TcpServer.Timeouts.of(idle));

            assertThat(socket.getSoTimeout()).isZero();
            assertThat(socket.getKeepAlive()).isTrue();
            assertThat(socket.getOption(TCP_KEEPIDLE)
                            + socket.getOption(TCP_KEEPINTERVAL) * socket.getOption(TCP_KEEPCOUNT))
                    .isEqualTo(120);
        }
    }

    @Test
    void aSettingIsPendingAtEveryInstantUntilItHasRun(@TempDir Path state) throws Exception {
        try (Rig rig = new Rig(state);
                Socket socket = new Socket() {
                    @Override
                    public InputStream getInputStream() {
                        return sent;
                    }

                    @Override
                    public OutputStream getOutputStream() {
                        return OutputStream.nullOutputStream();
                    }
                }) {
            connection = new Connection(socket, TcpServer.Timeouts.of(Duration.ofHours(1)));

            connection.serve(rig.conversation, List.of());

            assertThat(pendingAfterEachRead).isNotEmpty().containsOnly(true);
            assertThat(connection.isOnFirstLine()).isFalse();
            assertThat(rig.ask("FUNC?")).isEqualTo("\"RES\"");
        }
    }
}
