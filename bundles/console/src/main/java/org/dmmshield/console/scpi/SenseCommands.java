package org.dmmshield.console.scpi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.console.instrument.Ascii;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Setup;

/** The function, and each function's range, resolution and integration time. */
final class SenseCommands {
    private static final Bounds CYCLES = new Bounds(Setup.FEWEST_CYCLES, Setup.MOST_CYCLES, Setup.DEFAULT_CYCLES);

    /** Shorter times are rounded up, down to the shortest that scripts for other meters ask for. */
    private static final Bounds ACCEPTED_CYCLES = new Bounds(0.001, Setup.MOST_CYCLES, Setup.DEFAULT_CYCLES);

    private SenseCommands() {}

    static void addTo(CommandTable table) {
        table.command("[SENSe:]FUNCtion[:ON] \"function\"", SenseCommands::selectFunction);
        table.query(
                "[SENSe:]FUNCtion[:ON]?",
                call -> Ascii.quoted(
                        call.setup().thermometer().selected()
                                ? Mnemonics.shortest(TemperatureCommands.NOTATION)
                                : Functions.name(call.setup().function())));
        addIntegration(table, "[SENSe:]" + TemperatureCommands.NOTATION, MeterFunction.Resistance);
        for (AutoRange auto : AutoRange.values()) {
            String node = "[SENSe:]" + Functions.notation(auto.function());
            addRange(table, node, auto);
            addResolution(table, node, auto.function());
            if (!auto.function().isAc()) {
                addIntegration(table, node, auto.function());
            }
        }
    }

    private static void selectFunction(Invocation call) throws CommandRefusal {
        List<String> names = Stream.concat(
                        Functions.ALL.stream().map(Functions::notation), Stream.of(TemperatureCommands.NOTATION))
                .toList();
        if (call.first().oneOf(names, name -> name).equals(TemperatureCommands.NOTATION)) {
            TemperatureCommands.select(call);
            return;
        }
        MeterFunction function = call.first().oneOf(Functions.ALL, Functions::notation);
        call.instrument().requireAllowed(function);
        SensorCommands.requireFit(call.setup().range(function), call);
        call.client().change(setup -> setup.withFunction(function));
    }

    private static void addRange(CommandTable table, String node, AutoRange auto) {
        MeterFunction function = auto.function();
        table.command(node + ":RANGe[:UPPer] range", call -> select(Functions.scale(function, call.first()), call));
        table.query(
                node + ":RANGe[:UPPer]? [MIN|MAX|DEF]",
                call -> call.setting(call.instrument().scale(function).fullScale(), Functions.bounds(function)));
        table.command(node + ":RANGe:AUTO ON|OFF|ONCE", call -> {
            if (call.first().is("ONCE")) {
                select(scaleForInput(auto, call), call);
            } else {
                select(call.first().flag() ? auto : call.instrument().scale(function), call);
            }
        });
        table.query(node + ":RANGe:AUTO?", call -> call.setup().range(function) == auto);
    }

    /** It takes a reading, which must not switch the probes to a function that nobody selected. */
    private static Scale scaleForInput(AutoRange auto, Invocation call) throws CommandRefusal, InterruptedException {
        if (call.setup().function() != auto.function()) {
            throw new CommandRefusal(ErrorCode.CONFLICT, "ONCE takes a reading. Select its function first.");
        }
        Reading reading = call.client().read(Measurement.of(auto));
        if (reading.error().isPresent()) {
            throw new CommandRefusal(ErrorCode.HARDWARE, reading.error().get());
        }
        return reading.scale().orElseThrow();
    }

    private static void addResolution(CommandTable table, String node, MeterFunction function) {
        table.command(node + ":RESolution resolution", call -> {
            Resolution resolution = Resolution.of(call.first(), call.setup().range(function));
            call.client().change(setup -> resolution.applyTo(setup, function));
        });
        table.query(node + ":RESolution? [MIN|MAX|DEF]", call -> {
            Scale scale = call.instrument().scale(function);
            return call.setting(Resolution.inEffect(call.setup(), scale), Resolution.bounds(scale));
        });
    }

    private static void addIntegration(CommandTable table, String node, MeterFunction function) {
        table.command(node + ":NPLCycles cycles", call -> {
            OptionalDouble named = call.first().named(CYCLES);
            double cycles = named.isPresent()
                    ? named.getAsDouble()
                    : ACCEPTED_CYCLES.check(call.first().number());
            call.client().change(setup -> setup.withCycles(function, cycles));
        });
        table.query(
                node + ":NPLCycles? [MIN|MAX|DEF]",
                call -> call.setting(call.setup().integration(function), CYCLES));
    }

    private static void select(Range range, Invocation call) throws CommandRefusal {
        if (range.function() == call.setup().function()) {
            SensorCommands.requireFit(range, call);
        }
        call.client().change(setup -> setup.withRange(range));
    }
}
