package org.dmmshield.pi4j;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.dmmshield.api.board.Line;

/** Tells Pi4J what board it runs on, so that no test depends on the machine or reaches its pins. */
final class Boards {
    static final String PI_4 = "c03114";
    static final String ZERO_W = "9000c1";
    static final String UNKNOWN = "ffffff";

    private Boards() {}

    static void pretend(String revision, Path directory) throws IOException {
        CpuInfoReader.setCpuInfoFilePath(cpuInfo(revision, directory));
        BoardCodeReader.setModelFilePath(model(directory));
        BoardInfoHelper.reinitialize();
    }

    /** Does the same for the copy of Pi4J in another class loader, before its first use. */
    static void pretend(String revision, Path directory, ClassLoader loader) throws Exception {
        loader.loadClass(CpuInfoReader.class.getName())
                .getMethod("setCpuInfoFilePath", String.class)
                .invoke(null, cpuInfo(revision, directory));
        loader.loadClass(BoardCodeReader.class.getName())
                .getMethod("setModelFilePath", String.class)
                .invoke(null, model(directory));
    }

    /** Returns the default wiring. */
    static Map<Line, Integer> usualPins() {
        Map<Line, Integer> numbers = new EnumMap<>(Line.class);
        for (Line line : Line.values()) {
            numbers.put(line, line.defaultGpio());
        }
        return numbers;
    }

    /** Returns a wiring that shares no pin with the default one. */
    static Map<Line, Integer> otherPins() {
        Map<Line, Integer> numbers = new EnumMap<>(Line.class);
        for (Line line : Line.values()) {
            numbers.put(line, 6 + line.ordinal());
        }
        return numbers;
    }

    private static String cpuInfo(String revision, Path directory) throws IOException {
        return Files.writeString(directory.resolve("cpuinfo"), "Revision : " + revision)
                .toString();
    }

    private static String model(Path directory) throws IOException {
        return Files.writeString(directory.resolve("model"), "Some board").toString();
    }
}
