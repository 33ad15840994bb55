package org.dmmshield.emulated;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import org.dmmshield.api.ShieldException;

/** Carries register accesses from gpiotap.c to the block. If it fails, QEMU ends at its next access. */
final class GpioSocket implements Closeable {
    private static final int ACCESS_BYTES = 16;

    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final GpioBlock block;

    GpioSocket(Path path, GpioBlock block) throws IOException {
        this.block = block;
        server.bind(UnixDomainSocketAddress.of(path));
        Thread thread = new Thread(this::serve, "GPIO registers");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve() {
        ByteBuffer accesses = ByteBuffer.allocateDirect(256 * ACCESS_BYTES).order(ByteOrder.nativeOrder());
        ByteBuffer answer = ByteBuffer.allocateDirect(Integer.BYTES).order(ByteOrder.nativeOrder());
        try (SocketChannel qemu = server.accept()) {
            while (qemu.read(accesses) > 0) {
                accesses.flip();
                while (accesses.remaining() >= ACCESS_BYTES) {
                    long nanos = accesses.getLong();
                    boolean isWrite = accesses.getShort() != 0;
                    int offset = accesses.getShort();
                    int value = accesses.getInt();
                    if (isWrite) {
                        block.write(nanos, offset, value);
                    } else {
                        qemu.write(
                                answer.clear().putInt(block.read(nanos, offset)).flip());
                    }
                }
                accesses.compact();
            }
        } catch (IOException | ShieldException e) {
            if (server.isOpen()) {
                throw new IllegalStateException("The GPIO registers failed.", e);
            }
        }
    }
}
