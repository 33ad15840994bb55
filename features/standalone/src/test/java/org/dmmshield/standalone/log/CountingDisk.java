package org.dmmshield.standalone.log;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** A disk that counts syncs, and that writes as much as fits and then fails, as a full one does. */
final class CountingDisk implements LogFile.Disk {
    long room = Long.MAX_VALUE;
    int syncs;
    long syncedLength;

    @Override
    public void write(RandomAccessFile file, byte[] bytes) throws IOException {
        int fits = (int) Math.min(bytes.length, room - file.length());
        file.write(bytes, 0, fits);
        if (fits < bytes.length) {
            throw new IOException("No space left on device");
        }
    }

    @Override
    public void sync(RandomAccessFile file) throws IOException {
        syncs++;
        syncedLength = file.length();
    }

    @Override
    public void syncFolder(Path folder) {}
}
