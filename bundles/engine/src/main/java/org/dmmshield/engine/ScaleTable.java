package org.dmmshield.engine;

import static org.dmmshield.api.board.Line.RLD;
import static org.dmmshield.api.board.Line.RLI;
import static org.dmmshield.api.board.Line.RLU;

import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Line;

/**
 * How each of the 27 scales is set up. The figures are those of Digilent's libraries, which run on real boards; the
 * reference manual differs from them in register 33 of two current scales.
 */
final class ScaleTable {
    /** The counts of AD1 at full swing. */
    private static final double SWING = 8_388_608;

    /**
     * One scale.
     *
     * @param factor the value of one count of AD1, or on AC of the root of one count of RMS
     * @param hex registers 1F to 36
     */
    record Row(Set<Line> relays, double factor, String hex) {
        byte[] registers() {
            return HexFormat.ofDelimiter(" ").parseHex(hex);
        }
    }

    private static final Map<Scale, Row> ROWS = new EnumMap<>(Scale.class);

    // spotless:off
    static {
        row(Scale.Resistance50M,  Set.of(RLD), 6e7 / 0.9 / SWING,    "00 C0 CF 17 93 85 00 00 55 55 00 00 08 00 00 80 86 80 D1 3C A0 00 00 00");
        row(Scale.Resistance5M,   Set.of(RLD), 6e6 / 0.9 / SWING,    "00 C0 CF 17 93 85 00 00 55 55 00 00 08 00 80 80 86 80 D1 3C A0 00 00 00");
        row(Scale.Resistance500k, Set.of(RLD), 6e5 / 0.9 / SWING,    "00 C0 CF 17 93 85 00 00 55 55 00 00 08 00 08 80 86 80 D1 33 20 00 00 00");
        row(Scale.Resistance50k,  Set.of(RLD), 1e5 / 0.9 / SWING,    "00 C0 CF 17 83 85 00 00 55 00 00 00 40 00 06 44 94 80 D3 33 20 00 00 00");
        row(Scale.Resistance5k,   Set.of(RLD), 1e4 / 0.9 / SWING,    "00 C0 CF 17 83 85 00 00 55 00 00 00 40 60 00 44 94 80 D3 33 20 00 00 00");
        row(Scale.Resistance500,  Set.of(RLD), 1e3 / 0.9 / SWING,    "00 C0 CF 17 83 35 00 00 55 00 00 00 40 06 00 44 94 80 D2 3C A0 00 00 00");
        row(Scale.Resistance50,   Set.of(RLD), 1e2 / 0.9 / SWING,    "00 C0 CF 17 83 35 01 00 55 00 00 00 40 06 00 44 94 80 D2 3C A0 00 00 00");
        row(Scale.VoltageDC50,    Set.of(RLU), 125 / 1.8 / SWING,    "00 60 00 17 8B 01 11 00 55 31 00 22 00 00 09 28 A0 80 C7 33 20 00 00 00");
        row(Scale.VoltageDC5,     Set.of(RLU), 125e-1 / 1.8 / SWING, "00 60 00 17 8B 01 11 00 55 31 00 22 00 00 90 28 A0 80 C7 33 20 00 00 00");
        row(Scale.VoltageDC500m,  Set.of(RLD), 125e-2 / 1.8 / SWING, "00 C0 00 17 8B 85 11 00 55 31 00 00 00 00 00 00 90 80 C7 33 28 00 00 00");
        row(Scale.VoltageDC50m,   Set.of(RLD), 125e-3 / 1.8 / SWING, "00 00 00 17 8B 35 11 00 55 31 00 00 00 00 00 00 90 80 C7 3C 60 00 00 00");
        row(Scale.VoltageAC30,    Set.of(RLU), 1e-3,                 "00 F2 DD 07 03 52 10 80 25 31 F8 22 00 00 0D 28 A0 FF C7 38 20 00 00 00");
        row(Scale.VoltageAC5,     Set.of(RLU), 1e-4,                 "00 F2 DD 07 03 52 10 80 25 31 F8 22 00 00 D0 88 A0 FF C7 38 20 02 50 0C");
        row(Scale.VoltageAC500m,  Set.of(RLD), 1e-5,                 "00 92 DD 07 03 52 10 80 25 11 F8 00 00 00 00 00 90 80 C7 3A 28 00 00 00");
        row(Scale.VoltageAC50m,   Set.of(RLD), 1e-6,                 "00 52 DD 07 03 00 13 80 25 11 F8 00 00 00 00 00 90 80 C7 3A 28 00 00 00");
        row(Scale.CurrentDC5,     Set.of(),    125 / 3.6 / SWING,    "00 00 00 17 8B 95 11 00 55 31 00 00 00 00 00 00 80 80 C7 33 20 00 00 00");
        row(Scale.CurrentAC5,     Set.of(),    1e-4 / 2.16,          "00 52 DD 07 03 00 13 80 25 11 F8 00 00 00 00 00 90 80 C7 3D 28 00 00 00");
        row(Scale.Continuity,     Set.of(RLD), 666e-7,               "00 74 CF 17 83 35 10 00 55 00 00 00 00 0A 00 40 86 80 D2 3C A0 00 00 00");
        row(Scale.Diode,          Set.of(RLD), 666e-6,               "00 C0 CF 17 8B 8D 10 00 55 31 00 00 00 08 00 40 86 80 E2 33 A0 00 00 00");
        row(Scale.CurrentDC500m,  Set.of(),    125e-2 / 1.8 / SWING, "00 00 00 17 8B 95 11 00 55 31 00 00 00 00 00 00 80 80 C7 33 20 00 00 00");
        row(Scale.CurrentDC50m,   Set.of(),    125e-3 / 1.8 / SWING, "00 00 00 17 8B 35 11 00 55 31 00 00 00 00 00 00 80 80 C7 3D A0 00 00 00");
        row(Scale.CurrentDC5m,    Set.of(RLI), 125e-4 / 1.8 / SWING, "00 00 00 17 8B 95 11 00 55 31 00 00 00 00 00 00 80 80 C7 33 20 00 00 00");
        row(Scale.CurrentDC500u,  Set.of(RLI), 125e-5 / 1.8 / SWING, "00 00 00 17 8B 35 11 00 55 31 00 00 00 00 00 00 80 80 C7 3D A0 00 00 00");
        row(Scale.CurrentAC500m,  Set.of(),    1e-5 / 1.08,          "00 92 DD 07 03 52 10 80 25 11 F8 00 00 00 00 00 90 80 C7 3D 28 00 00 00");
        row(Scale.CurrentAC50m,   Set.of(),    1e-6 / 1.08,          "00 52 DD 07 03 00 13 80 25 11 F8 00 00 00 00 00 90 80 C7 3D 28 00 00 00");
        row(Scale.CurrentAC5m,    Set.of(RLI), 1e-7 / 1.08,          "00 92 DD 07 03 52 10 80 25 11 F8 00 00 00 00 00 90 80 C7 3D 28 00 00 00");
        row(Scale.CurrentAC500u,  Set.of(RLI), 1e-8 / 1.08,          "00 52 DD 07 03 00 13 80 25 11 F8 00 00 00 00 00 90 80 C7 3D 28 00 00 00");
    }
    // spotless:on

    private ScaleTable() {}

    static Row of(Scale scale) {
        return Objects.requireNonNull(ROWS.get(scale));
    }

    private static void row(Scale scale, Set<Line> relays, double factor, String hex) {
        ROWS.put(scale, new Row(relays, factor, hex));
    }
}
