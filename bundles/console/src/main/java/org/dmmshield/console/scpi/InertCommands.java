package org.dmmshield.console.scpi;

import java.util.List;
import java.util.OptionalDouble;
import org.dmmshield.console.instrument.Ascii;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.InertSettings;

/** Commands for parts that a bench meter has and a shield lacks. They are checked and read back, and do nothing. */
final class InertCommands {
    private static final InertSettings.Key DISPLAY = new InertSettings.Key("display", true, false);
    private static final InertSettings.Key TEXT = new InertSettings.Key("text", Ascii.quoted(""), false);
    private static final InertSettings.Key VIEW = new InertSettings.Key("view", "NUM", false);
    private static final InertSettings.Key BRIGHTNESS = new InertSettings.Key("brightness", 1.0, true);
    private static final InertSettings.Key CONTRAST = new InertSettings.Key("contrast", 1.0, true);
    private static final InertSettings.Key LABEL = new InertSettings.Key("label", Ascii.quoted(""), true);
    private static final InertSettings.Key BEEPER = new InertSettings.Key("beeper", true, true);
    private static final InertSettings.Key MAINS = new InertSettings.Key("mains", 50, true);
    private static final InertSettings.Key CLEAR_AT_POWER_ON = new InertSettings.Key("clear at power-on", true, true);
    private static final InertSettings.Key AUTOZERO = new InertSettings.Key("autozero", true, false);
    private static final InertSettings.Key HIGH_IMPEDANCE = new InertSettings.Key("high impedance", false, false);
    private static final InertSettings.Key FILTER = new InertSettings.Key("AC filter", 20.0, false);

    private static final Bounds FRACTION = new Bounds(0, 1, 1);
    private static final Bounds FILTERS = new Bounds(3, 200, 20);
    private static final Bounds LOWEST_HERTZ = new Bounds(3, 300_000, 20);
    private static final List<String> VIEWS = List.of("NUMeric", "HISTogram", "TCHart", "METer");

    private interface Parser {
        Object parse(Parameter given) throws CommandRefusal;
    }

    private InertCommands() {}

    static void addTo(CommandTable table) {
        addPanel(table);
        addInput(table);
        add(table, "SYSTem:LFRequency", "50|60", MAINS, InertCommands::mains);
        add(table, "*PSC", "ON|OFF", CLEAR_AT_POWER_ON, Parameter::flag);
    }

    private static void addPanel(CommandTable table) {
        String window = "DISPlay[:WINDow]";
        add(table, window + "[:STATe]", "ON|OFF", DISPLAY, Parameter::flag);
        add(table, window + ":TEXT[:DATA]", "\"text\"", TEXT, given -> Ascii.quoted(given.string()));
        table.command(window + ":TEXT:CLEar", call -> call.instrument().inert().set(TEXT, TEXT.usual()));
        add(
                table,
                "DISPlay:VIEW",
                String.join("|", VIEWS),
                VIEW,
                given -> Mnemonics.shortest(given.oneOf(VIEWS, view -> view)));
        add(table, "DISPlay:BRIGhtness", "fraction", BRIGHTNESS, given -> given.number(FRACTION));
        add(table, "DISPlay:CONTrast", "fraction", CONTRAST, given -> given.number(FRACTION));
        add(table, "SYSTem:LABel", "\"text\"", LABEL, given -> Ascii.quoted(given.string()));
        add(table, "SYSTem:BEEPer:STATe", "ON|OFF", BEEPER, Parameter::flag);
        for (String action : List.of("BEEPer[:IMMediate]", "REMote", "RWLock", "LOCal")) {
            table.command("SYSTem:" + action, call -> {});
        }
        table.query("ROUTe:TERMinals?", call -> "FRON");
    }

    /** The 34401A has one of each setting, where later meters have one under each function. */
    private static void addInput(CommandTable table) {
        for (String node : List.of("", "VOLTage[:DC]:", "CURRent[:DC]:", "RESistance:", "TEMPerature:")) {
            String header = "[SENSe:]" + node + "ZERO:AUTO";
            add(table, header, "ON|OFF|ONCE", AUTOZERO, given -> !given.is("ONCE") && given.flag());
        }
        for (String node : List.of("INPut", "[SENSe:]VOLTage[:DC]")) {
            add(table, node + ":IMPedance:AUTO", "ON|OFF", HIGH_IMPEDANCE, Parameter::flag);
        }
        for (String node : List.of("DETector", "VOLTage:AC", "CURRent:AC")) {
            String header = "[SENSe:]" + node + ":BANDwidth";
            table.command(header + " hertz", call -> call.instrument().inert().set(FILTER, filter(call.first())));
            table.query(
                    header + "? [MIN|MAX|DEF]",
                    call -> call.setting((Double) call.instrument().inert().get(FILTER), FILTERS));
        }
    }

    private static void add(CommandTable table, String header, String parameter, InertSettings.Key key, Parser parser) {
        table.command(
                header + " " + parameter, call -> call.instrument().inert().set(key, parser.parse(call.first())));
        table.query(header + "?", call -> call.instrument().inert().get(key));
    }

    /** Returns the fastest of a 34401A's three filters that passes the lowest frequency of the signal. */
    private static double filter(Parameter given) throws CommandRefusal {
        OptionalDouble named = given.named(FILTERS);
        double lowest = named.isPresent() ? named.getAsDouble() : given.number(LOWEST_HERTZ);
        if (lowest >= FILTERS.maximum()) {
            return FILTERS.maximum();
        }
        return lowest >= FILTERS.usual() ? FILTERS.usual() : FILTERS.minimum();
    }

    private static int mains(Parameter given) throws CommandRefusal {
        double hertz = given.number();
        if (hertz != 50 && hertz != 60) {
            throw new CommandRefusal(ErrorCode.ILLEGAL_VALUE, "The choices are 50 and 60.");
        }
        return (int) hertz;
    }
}
