package org.dmmshield.console.scpi;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.Unit;
import org.dmmshield.console.instrument.Calculations;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Setup;
import org.dmmshield.console.instrument.Thermometer;
import org.dmmshield.console.instrument.Thermometer.Degrees;
import org.dmmshield.console.instrument.Thermometer.Probe;

/** Temperature as a 34461A's scripts ask for it, with the probes that two wires can read. */
final class TemperatureCommands {
    static final String NOTATION = "TEMPerature";

    private static final Range OHMS = AutoRange.ResistanceAuto;
    private static final Bounds PLATINUM_OHMS = new Bounds(100, 1000, 100);
    private static final Bounds ANY = new Bounds(0, Calculations.LARGEST, 0);

    private TemperatureCommands() {}

    static void addTo(CommandTable table) {
        String parameters = " [RTD|THERmistor[,type[,1[,resolution]]]]";
        table.command(
                "CONFigure[:SCALar]:TEMPerature" + parameters,
                call -> call.client().configure(OHMS, settings(call)));
        table.command(
                "MEASure[:SCALar]:TEMPerature?" + parameters,
                call -> MeasuringCommands.measure(OHMS, settings(call), call));
        String node = "[SENSe:]TEMPerature:TRANsducer:";
        table.command(node + "TYPE RTD|THERmistor", call -> {
            Probe probe = probe(call.first());
            change(call, old -> old.withProbe(probe));
        });
        table.query(node + "TYPE?", call -> Mnemonics.shortest(notation(of(call).probe())));
        for (Probe probe : Probe.values()) {
            table.command(node + notation(probe) + ":TYPE " + type(probe), call -> requireType(probe, call.first()));
            table.query(node + notation(probe) + ":TYPE?", call -> type(probe));
        }
        table.command(node + "RTD:RESistance[:REFerence] 100|1000", call -> {
            Sensor sensor = platinum(call.first());
            change(call, old -> old.withPlatinum(sensor));
        });
        table.query(
                node + "RTD:RESistance[:REFerence]? [MIN|MAX|DEF]",
                call -> call.setting(of(call).platinum().equals(Sensor.PT100) ? 100 : 1000, PLATINUM_OHMS));
        table.command("UNIT:TEMPerature C|F|K", call -> {
            Degrees unit = call.first().oneOf(List.of(Degrees.values()), TemperatureCommands::notation);
            change(call, old -> old.withDegrees(unit));
        });
        table.query("UNIT:TEMPerature?", call -> of(call).degrees());
    }

    static void select(Invocation call) throws CommandRefusal {
        call.instrument().requireAllowed(MeterFunction.Resistance);
        call.client().change(Setup::withTemperature);
    }

    /** Returns the answer to {@code CONFigure?}. */
    static String configuration(Thermometer thermometer) {
        return Mnemonics.shortest(NOTATION + " " + notation(thermometer.probe())) + "," + type(thermometer.probe());
    }

    private static UnaryOperator<Setup> settings(Invocation call) throws CommandRefusal {
        Optional<Parameter> kind = call.optional(0).filter(given -> !given.is("DEFault"));
        Probe probe = kind.isPresent() ? probe(kind.get()) : of(call).probe();
        if (call.optional(1).isPresent()) {
            requireType(probe, call.parameters().get(1));
        }
        if (call.optional(2).isPresent()) {
            call.parameters().get(2).number(ANY);
        }
        Resolution resolution =
                call.optional(3).isPresent() ? resolution(call.parameters().get(3)) : Resolution.DEFAULT;
        return setup -> setup.withThermometer(setup.thermometer().withProbe(probe))
                .withCycles(MeterFunction.Resistance, resolution.cycles())
                .withTemperature();
    }

    /** What a step in degrees needs depends on the temperature, so a number leaves the default. */
    private static Resolution resolution(Parameter given) throws CommandRefusal {
        given.number(ANY);
        return given.named(ANY).isPresent() ? Resolution.of(given, OHMS) : Resolution.DEFAULT;
    }

    private static Probe probe(Parameter given) throws CommandRefusal {
        return given.oneOf(List.of(Probe.values()), TemperatureCommands::notation);
    }

    private static void requireType(Probe probe, Parameter given) throws CommandRefusal {
        if (!given.is("DEFault") && given.number() != type(probe)) {
            throw new CommandRefusal(
                    ErrorCode.ILLEGAL_VALUE,
                    "The only type of this probe is " + type(probe) + ". CONFigure:SENSor takes other sensors.");
        }
    }

    private static Sensor platinum(Parameter given) throws CommandRefusal {
        double ohms = given.value(Unit.OHM, PLATINUM_OHMS);
        if (ohms != PLATINUM_OHMS.minimum() && ohms != PLATINUM_OHMS.maximum()) {
            throw new CommandRefusal(ErrorCode.ILLEGAL_VALUE, "The choices are 100 and 1000.");
        }
        return ohms == PLATINUM_OHMS.minimum() ? Sensor.PT100 : Sensor.PT1000;
    }

    /** Platinum goes by its alpha of 0.00385, and a thermistor by its ohms at 25 °C. */
    private static int type(Probe probe) {
        return probe == Probe.RTD ? 85 : 5000;
    }

    private static String notation(Probe probe) {
        return probe == Probe.RTD ? "RTD" : "THERmistor";
    }

    private static String notation(Degrees unit) {
        return switch (unit) {
            case C -> "C[EL]";
            case F -> "F[AR]";
            case K -> "K";
        };
    }

    private static void change(Invocation call, UnaryOperator<Thermometer> change) {
        call.client().change(setup -> setup.withThermometer(change.apply(setup.thermometer())));
    }

    private static Thermometer of(Invocation call) {
        return call.setup().thermometer();
    }
}
