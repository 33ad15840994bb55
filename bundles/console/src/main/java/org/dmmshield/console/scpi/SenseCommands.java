package org.dmmshield.console.scpi;

import java.util.OptionalDouble;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.Setup;

/** The function, and each function's range and integration time. */
final class SenseCommands {
    private static final Bounds CYCLES = new Bounds(Setup.FEWEST_CYCLES, Setup.MOST_CYCLES, Setup.DEFAULT_CYCLES);

    /** Shorter times are rounded up, down to the shortest that scripts for other meters ask for. */
    private static final Bounds ACCEPTED_CYCLES = new Bounds(0.001, Setup.MOST_CYCLES, Setup.DEFAULT_CYCLES);

    private SenseCommands() {}

    static void addTo(CommandTable table) {
        table.command("[SENSe:]FUNCtion[:ON] \"function\"", call -> {
            MeterFunction function = call.first().oneOf(Functions.ALL, Functions::notation);
            call.instrument().requireAllowed(function);
            SensorCommands.requireFit(call.setup().range(function), call);
            call.client().change(setup -> setup.withFunction(function));
        });
        table.query(
                "[SENSe:]FUNCtion[:ON]?",
                call -> '"' + Functions.name(call.setup().function()) + '"');
        for (AutoRange auto : AutoRange.values()) {
            String node = "[SENSe:]" + Functions.notation(auto.function());
            addRange(table, node, auto);
            if (!auto.function().isAc()) {
                addIntegration(table, node, auto.function());
            }
        }
    }

    private static void addRange(CommandTable table, String node, AutoRange auto) {
        MeterFunction function = auto.function();
        table.command(node + ":RANGe[:UPPer] range", call -> select(Functions.scale(function, call.first()), call));
        table.query(
                node + ":RANGe[:UPPer]? [MIN|MAX|DEF]",
                call -> call.setting(call.instrument().scale(function).fullScale(), Functions.bounds(function)));
        table.command(
                node + ":RANGe:AUTO ON|OFF",
                call -> select(call.first().flag() ? auto : call.instrument().scale(function), call));
        table.query(node + ":RANGe:AUTO?", call -> call.setup().range(function) == auto);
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
