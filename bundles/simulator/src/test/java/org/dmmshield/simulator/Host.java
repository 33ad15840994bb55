package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.reference.Digilent;

/** A small bit-banging host, written from the data sheets for these tests alone. */
final class Host {
    static final long MS = 1_000_000;
    static final int AD1F = 0x04;
    static final int RMSF = 0x10;
    static final String EWEN = "10011000000";
    static final String EWDS = "10000000000";

    private static final long HALF_PERIOD = 1_000;
    private static final List<Digilent.Row> SCALES = Digilent.table("scales.tsv");

    final SimulatedBoard board;
    final Timeline time;
    final OpenPins pins;
    private Digilent.Row selected;

    Host(SimulatedBoard board) {
        this.board = board;
        time = board.pins().timeline();
        try {
            pins = board.pins().open();
        } catch (ShieldException e) {
            throw new IllegalStateException(e);
        }
    }

    static Digilent.Row row(Scale scale) {
        return SCALES.get(scale.index());
    }

    static boolean isAc(Scale scale) {
        return row(scale).text("result").equals("RMS");
    }

    static String bits(long value, int width) {
        return Long.toBinaryString((1L << width) | (value & ((1L << width) - 1)))
                .substring(1);
    }

    void set(Line line, boolean high) throws ShieldException {
        pins.write(line, high);
        time.spin(HALF_PERIOD);
    }

    /** Sends one bit a clock, and returns DO as it was late in each high phase. */
    String clock(String bits) throws ShieldException {
        StringBuilder answer = new StringBuilder();
        for (char bit : bits.toCharArray()) {
            set(Line.DI, bit == '1');
            set(Line.CLK, true);
            answer.append(pins.read() ? '1' : '0');
            set(Line.CLK, false);
        }
        return answer.toString();
    }

    String frame(Line select, String bits) throws ShieldException {
        set(select, !select.idleLevel());
        String answer = clock(bits);
        set(select, select.idleLevel());
        return answer;
    }

    void write(int address, int... values) throws ShieldException {
        frame(
                Line.CS_DMM,
                bits(address * 2L, 8)
                        + IntStream.of(values).mapToObj(value -> bits(value, 8)).collect(Collectors.joining()));
    }

    int[] readBytes(int address, int count) throws ShieldException {
        String answer = frame(Line.CS_DMM, bits(address * 2L + 1, 8) + "0".repeat(1 + 8 * count));
        return IntStream.range(0, count)
                .map(i -> Integer.parseInt(answer.substring(9 + 8 * i, 17 + 8 * i), 2))
                .toArray();
    }

    int read(int address) throws ShieldException {
        return readBytes(address, 1)[0];
    }

    int flags() throws ShieldException {
        return read(0x1E);
    }

    long readSigned(int address, int count) throws ShieldException {
        int[] bytes = readBytes(address, count);
        long value = (byte) bytes[count - 1];
        for (int i = count - 2; i >= 0; i--) {
            value = (value << 8) | bytes[i];
        }
        return value;
    }

    void select(Scale scale) throws ShieldException {
        selected = row(scale);
        write(0x37, 0x60);
        for (Line relay : List.of(Line.RLI, Line.RLU, Line.RLD)) {
            set(relay, selected.integer(relay.name()) == 1);
        }
        write(
                0x1F,
                Stream.of(selected.text("registers_1F_to_36").split(" "))
                        .mapToInt(hex -> Integer.parseInt(hex, 16))
                        .toArray());
    }

    /** Waits for the next result of the selected scale. */
    long counts() throws Exception {
        boolean ac = selected.text("result").equals("RMS");
        for (int polls = 0; (flags() & (ac ? RMSF : AD1F)) == 0; polls++) {
            assertThat(polls).as("polls without a result").isLessThan(2_000);
            time.sleep(MS);
        }
        return ac ? readSigned(0x09, 5) : readSigned(0x00, 3);
    }

    /** Selects a scale, and waits until it has long been settled. */
    void settleOn(Scale scale) throws Exception {
        select(scale);
        skip(10_000 * MS);
    }

    /** Lets time pass, and forgets the results that came meanwhile. */
    void skip(long nanos) throws Exception {
        time.sleep(nanos);
        flags();
    }

    /** The next result, calibrated by the image's factory block. */
    double value() throws Exception {
        return value(board.eepromImage());
    }

    double value(byte[] image) throws Exception {
        ByteBuffer bytes = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN);
        int slot = 2 * 0x93 + 1 + 8 * (int) selected.integer("index");
        return value(bytes.getFloat(slot), bytes.getFloat(slot + 4));
    }

    double value(double mult, double add) throws Exception {
        double factor = selected.number("factor");
        if (selected.text("result").equals("RMS")) {
            return (1 + mult) * Math.sqrt(Math.abs(factor * factor * counts() - add * add));
        }
        double v = (1 + mult) * factor * counts() + add;
        boolean divided = selected.text("name").equals("VoltageDC50");
        return divided ? v * (1.003918916 + 0.000196999) - 1.59128e-6 * v * v * v : v;
    }

    String eeprom(String bits) throws ShieldException {
        return frame(Line.CS_EEPROM, bits);
    }

    int readWord(int address) throws ShieldException {
        return Integer.parseInt(
                eeprom("110" + bits(address, 8) + "0".repeat(16)).substring(11), 2);
    }

    void startWrite(int address, int word) throws ShieldException {
        eeprom("101" + bits(address, 8) + bits(word, 16));
    }

    void writeWord(int address, int word) throws ShieldException {
        startWrite(address, word);
        time.spin(6 * MS);
    }

    boolean ready() throws ShieldException {
        set(Line.CS_EEPROM, true);
        boolean ready = pins.read();
        set(Line.CS_EEPROM, false);
        return ready;
    }
}
