package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Unit;
import org.dmmshield.api.analysis.Statistics;
import org.dmmshield.api.analysis.Total;
import org.dmmshield.console.instrument.Acquisition;
import org.dmmshield.console.instrument.Calculations;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Setup;

/** Null, decibels, limits and statistics, each with its own switch and the 34401A's single one. And the total. */
final class CalculateCommands {
    private static final double LARGEST = Calculations.LARGEST;
    private static final List<Calculations.Kind> KINDS = List.of(Calculations.Kind.values());
    private static final Bounds LOAD = new Bounds(2, 8000, Calculations.USUAL_LOAD_OHMS);
    private static final Bounds REFERENCE = new Bounds(-200, 200, 0);

    private CalculateCommands() {}

    static void addTo(CommandTable table) {
        table.command("CALCulate:FUNCtion NULL|DB|DBM|LIMit|AVERage", CalculateCommands::select);
        table.query("CALCulate:FUNCtion?", call -> Mnemonics.shortest(notation(of(call).selected())));
        addSwitch(table, "CALCulate:STATe", Calculations::selected);
        KINDS.forEach(kind -> addSwitch(table, "CALCulate:" + notation(kind) + "[:STATe]", calculations -> kind));
        addValue(table, "CALCulate:NULL:OFFSet", 0, Calculations::offset, Calculations::setOffset);
        addValue(table, "CALCulate:LIMit:LOWer[:DATA]", -LARGEST, Calculations::low, Calculations::setLow);
        addValue(table, "CALCulate:LIMit:UPPer[:DATA]", LARGEST, Calculations::high, Calculations::setHigh);
        addDecibels(table);
        table.query("CALCulate:LIMit:FAIL?", CalculateCommands::hasFailed);
        table.query("CALCulate:TOTal?", call -> total(call).value());
        table.query("CALCulate:TOTal:MISSing?", call -> total(call).missing().toMillis() / 1000.0);
        table.command("CALCulate:AVERage:CLEar", call -> of(call).clearStatistics());
        table.query("CALCulate:AVERage:COUNt?", call -> of(call).statistics().count());
        table.query("CALCulate:AVERage:MINimum?", call -> statistics(call, 1).minimum());
        table.query("CALCulate:AVERage:MAXimum?", call -> statistics(call, 1).maximum());
        table.query("CALCulate:AVERage:AVERage?", call -> statistics(call, 1).mean());
        table.query(
                "CALCulate:AVERage:SDEViation?",
                call -> statistics(call, 2).deviation().orElseThrow());
        table.query("CALCulate:AVERage:PTPeak?", call -> {
            Statistics figures = statistics(call, 1);
            return figures.maximum() - figures.minimum();
        });
    }

    private static void select(Invocation call) throws CommandRefusal {
        Calculations.Kind kind = call.first().oneOf(KINDS, CalculateCommands::notation);
        if (of(call).isOn(of(call).selected())) {
            requireFit(kind, call);
        }
        of(call).select(kind);
    }

    private static void requireFit(Calculations.Kind kind, Invocation call) throws CommandRefusal {
        Setup setup = call.setup();
        boolean volts = setup.function() == MeterFunction.VoltageDC || setup.function() == MeterFunction.VoltageAC;
        if (kind.isDecibels() && (!volts || setup.sensor().isPresent())) {
            throw new CommandRefusal(ErrorCode.CONFLICT, "Decibels need DC or AC volts and no sensor.");
        }
    }

    private static void addDecibels(CommandTable table) {
        table.command(
                "CALCulate:DBM:REFerence ohms",
                call -> of(call).setLoadOhms(call.first().value(Unit.OHM, LOAD)));
        table.query("CALCulate:DBM:REFerence? [MIN|MAX|DEF]", call -> call.setting(of(call).loadOhms(), LOAD));
        table.command(
                "CALCulate:DB:REFerence dBm",
                call -> of(call).setReferenceDbm(call.first().number(REFERENCE)));
        table.query("CALCulate:DB:REFerence? [MIN|MAX|DEF]", call -> call.setting(of(call).referenceDbm(), REFERENCE));
    }

    private static void addSwitch(CommandTable table, String header, Function<Calculations, Calculations.Kind> kind) {
        table.command(header + " ON|OFF", call -> {
            boolean on = call.first().flag();
            if (on) {
                requireFit(kind.apply(of(call)), call);
            }
            of(call).turn(kind.apply(of(call)), on);
        });
        table.query(header + "?", call -> of(call).isOn(kind.apply(of(call))));
    }

    private static void addValue(
            CommandTable table,
            String header,
            double usual,
            ToDoubleFunction<Calculations> getter,
            ObjDoubleConsumer<Calculations> setter) {
        Bounds bounds = new Bounds(-LARGEST, LARGEST, usual);
        table.command(header + " value", call -> setter.accept(of(call), value(call, bounds)));
        table.query(header + "? [MIN|MAX|DEF]", call -> call.setting(getter.applyAsDouble(of(call)), bounds));
    }

    /** SCPI has no suffix for decibels or for every sensor's unit, so such values are plain numbers. */
    private static double value(Invocation call, Bounds bounds) throws CommandRefusal {
        return call.setup().sensor().isPresent() || of(call).givesDecibels()
                ? call.first().number(bounds)
                : call.first().value(call.unit(), bounds);
    }

    private static Total total(Invocation call) throws CommandRefusal, IOException, InterruptedException {
        if (of(call).givesDecibels()) {
            throw new CommandRefusal(ErrorCode.CONFLICT, "Decibels have no total.");
        }
        Acquisition readings = ReadingCommands.memory(call);
        call.awaitEnd(readings);
        return readings.total()
                .orElseThrow(() -> new CommandRefusal(ErrorCode.NO_DATA, "It was aborted before the first reading."));
    }

    private static boolean hasFailed(Invocation call) throws CommandRefusal, IOException, InterruptedException {
        if (!of(call).isOn(Calculations.Kind.LIMIT)) {
            throw new CommandRefusal(ErrorCode.CONFLICT, "Limits are off. Send CALCulate:LIMit ON.");
        }
        Acquisition readings = ReadingCommands.memory(call);
        call.awaitEnd(readings);
        return !readings.hasPassed();
    }

    private static Statistics statistics(Invocation call, int fewest) throws CommandRefusal {
        Statistics figures = of(call).statistics();
        if (figures.count() < fewest) {
            throw new CommandRefusal(ErrorCode.NO_DATA, "Too few values were read since CALCulate:AVERage ON.");
        }
        return figures;
    }

    private static String notation(Calculations.Kind kind) {
        return switch (kind) {
            case NULL -> "NULL";
            case DB -> "DB";
            case DBM -> "DBM";
            case LIMIT -> "LIMit";
            case STATISTICS -> "AVERage";
        };
    }

    private static Calculations of(Invocation call) {
        return call.instrument().calculations();
    }
}
