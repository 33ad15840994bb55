package org.dmmshield.simulator;

import java.util.HexFormat;
import org.dmmshield.api.Jack;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Line;

/** One way to set the relays and the HY3131's switches so that the board measures something. */
final class FrontEnd {
    /** The scale, the relay that is pulled, the value of one count (of its root, on AC), and registers 20 to 36. */
    private static final String TABLE = """
            Resistance50M   RLD  7.9472859701e+00  C0CF179385000055550000080000808680D13CA0000000
            Resistance5M    RLD  7.9472859701e-01  C0CF179385000055550000080080808680D13CA0000000
            Resistance500k  RLD  7.9472859701e-02  C0CF179385000055550000080008808680D13320000000
            Resistance50k   RLD  1.3245476617e-02  C0CF178385000055000000400006449480D33320000000
            Resistance5k    RLD  1.3245476617e-03  C0CF178385000055000000406000449480D33320000000
            Resistance500   RLD  1.3245476617e-04  C0CF178335000055000000400600449480D23CA0000000
            Resistance50    RLD  1.3245476617e-05  C0CF178335010055000000400600449480D23CA0000000
            VoltageDC50     RLU  8.2784228855e-06  6000178B0111005531002200000928A080C73320000000
            VoltageDC5      RLU  8.2784228855e-07  6000178B0111005531002200009028A080C73320000000
            VoltageDC500m   RLD  8.2784228855e-08  C000178B85110055310000000000009080C73328000000
            VoltageDC50m    RLD  8.2784228855e-09  0000178B35110055310000000000009080C73C60000000
            VoltageAC30     RLU  1.0000000000e-03  F2DD07035210802531F82200000D28A0FFC73820000000
            VoltageAC5      RLU  1.0000000000e-04  F2DD07035210802531F8220000D088A0FFC7382002500C
            VoltageAC500m   RLD  1.0000000000e-05  92DD07035210802511F800000000009080C73A28000000
            VoltageAC50m    RLD  1.0000000000e-06  52DD07030013802511F800000000009080C73A28000000
            CurrentDC5      -    4.1392114427e-06  0000178B95110055310000000000008080C73320000000
            CurrentAC5      -    4.6296296296e-05  52DD07030013802511F800000000009080C73D28000000
            Continuity      RLD  6.6600000000e-05  74CF178335100055000000000A00408680D23CA0000000
            Diode           RLD  6.6600000000e-04  C0CF178B8D100055310000000800408680E233A0000000
            CurrentDC500m   -    8.2784228855e-08  0000178B95110055310000000000008080C73320000000
            CurrentDC50m    -    8.2784228855e-09  0000178B35110055310000000000008080C73DA0000000
            CurrentDC5m     RLI  8.2784228855e-10  0000178B95110055310000000000008080C73320000000
            CurrentDC500u   RLI  8.2784228855e-11  0000178B35110055310000000000008080C73DA0000000
            CurrentAC500m   -    9.2592592593e-06  92DD07035210802511F800000000009080C73D28000000
            CurrentAC50m    -    9.2592592593e-07  52DD07030013802511F800000000009080C73D28000000
            CurrentAC5m     RLI  9.2592592593e-08  92DD07035210802511F800000000009080C73D28000000
            CurrentAC500u   RLI  9.2592592593e-09  52DD07030013802511F800000000009080C73D28000000
            """;

    private static final FrontEnd[] ALL = TABLE.lines().map(FrontEnd::new).toArray(FrontEnd[]::new);

    private static final int AD1_RATE_BITS = 0x07;

    // The 5 A shunt over the other two, from the factors of scales that differ in nothing else.
    private static final double AMP_OVER_MILLIAMP_SHUNT = 1 / 50.0;
    private static final double AMP_OVER_MICROAMP_SHUNT = 1 / 5000.0;

    private final Scale scale;
    private final Converter.Kind kind;
    private final int relays;
    private final double factor;
    private final byte[] settings;
    private final byte[] significant;

    private FrontEnd(String row) {
        String[] cells = row.split(" +", -1);
        scale = Scale.valueOf(cells[0]);
        kind = isAc(scale) ? Converter.Kind.RMS : Converter.Kind.AD1;
        relays = cells[1].equals("-") ? 0 : Lines.bit(Line.valueOf(cells[1]));
        factor = Double.parseDouble(cells[2]);
        settings = HexFormat.of().parseHex(cells[3]);
        significant = new byte[settings.length];
        for (int i = 0; i < settings.length; i++) {
            significant[i] = (byte) Registers.significantBits(Registers.FIRST_SETTING + i);
        }
        // The rate leaves the scale alone, and on AC the whole of AD1 is off.
        significant[Registers.AD1_TIMING - Registers.FIRST_SETTING] = (byte) (isAc(scale) ? 0 : ~AD1_RATE_BITS);
    }

    static boolean isAc(Scale scale) {
        return scale.function() == MeterFunction.VoltageAC || scale.function() == MeterFunction.CurrentAC;
    }

    /** Returns the front end of a converter that is most like what is set. Between twins, RLI and the jack decide. */
    static FrontEnd nearest(Converter.Kind kind, Registers registers, int relays, Jack jack) {
        FrontEnd nearest = ALL[0];
        int least = Integer.MAX_VALUE;
        for (FrontEnd candidate : ALL) {
            if (candidate.kind == kind) {
                int distance = 4 * candidate.wrongBits(registers)
                        + (((candidate.relays ^ relays) & Lines.bit(Line.RLI)) == 0 ? 0 : 2)
                        + (candidate.scale.jack() == jack ? 0 : 1);
                if (distance < least) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest;
    }

    Scale scale() {
        return scale;
    }

    double factor() {
        return factor;
    }

    /** Returns whether the relay that leads the V/Ω jack to this front end is pulled. */
    boolean reachesVoltJack(int pulledRelays) {
        return (relays & pulledRelays & (Lines.bit(Line.RLU) | Lines.bit(Line.RLD))) != 0;
    }

    /** Counts the significant register bits that are not as this front end needs them. */
    int wrongBits(Registers registers) {
        int wrong = 0;
        for (int i = 0; i < settings.length; i++) {
            wrong += Integer.bitCount(
                    (settings[i] ^ registers.get(Registers.FIRST_SETTING + i)) & significant[i] & 0xFF);
        }
        return wrong;
    }

    /** Returns how much of a current through this jack the front end reads. */
    double shareOfCurrent(Jack jack) {
        if (jack != Jack.AMP || scale.jack() == Jack.AMP) {
            return 1;
        }
        return relays == Lines.bit(Line.RLI) ? AMP_OVER_MICROAMP_SHUNT : AMP_OVER_MILLIAMP_SHUNT;
    }
}
