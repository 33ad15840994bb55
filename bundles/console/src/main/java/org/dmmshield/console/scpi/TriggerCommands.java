package org.dmmshield.console.scpi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.Setup;
import org.dmmshield.console.instrument.Triggering;

/** When readings are taken, and how many. */
final class TriggerCommands {
    private static final double LONGEST_SECONDS = 3600;
    private static final Bounds SAMPLES = new Bounds(1, Setup.MOST_SAMPLES, 1);
    private static final Bounds TRIGGERS = new Bounds(1, 50_000, 1);
    private static final Bounds DELAY = new Bounds(0, LONGEST_SECONDS, 0);
    private static final List<Triggering.Source> SOURCES = List.of(Triggering.Source.values());

    private TriggerCommands() {}

    static void addTo(CommandTable table) {
        table.command("*TRG", call -> call.instrument().acquisitions().trigger());
        table.command("TRIGger:SOURce IMMediate|BUS|EXTernal", call -> {
            Triggering.Source source = call.first().oneOf(SOURCES, TriggerCommands::notation);
            change(call, old -> old.withSource(source));
        });
        table.query("TRIGger:SOURce?", call -> Mnemonics.shortest(notation(of(call).source())));
        table.command("TRIGger:SLOPe POSitive|NEGative", call -> {
            boolean rising = call.first().oneOf(List.of(true, false), up -> up ? "POSitive" : "NEGative");
            change(call, old -> old.withEdge(rising));
        });
        table.query("TRIGger:SLOPe?", call -> of(call).rising() ? "POS" : "NEG");
        addCounts(table);
        addDelay(table);
        addTimer(table);
    }

    private static void addCounts(CommandTable table) {
        table.command("TRIGger:COUNt count|INFinity", call -> {
            boolean endless = call.first().is("INFinity") || call.first().is("INFinite");
            double count =
                    endless ? Double.POSITIVE_INFINITY : (double) call.first().whole(TRIGGERS);
            change(call, old -> old.withCount(count));
        });
        table.query("TRIGger:COUNt? [MIN|MAX|DEF]", call -> {
            double count = call.setting(of(call).count(), TRIGGERS);
            return Double.isInfinite(count) ? Reply.number(count) : String.valueOf((int) count);
        });
        table.command("SAMPle:COUNt count", call -> {
            int count = (int) call.first().whole(SAMPLES);
            call.client().change(setup -> setup.withSamples(count));
        });
        table.query("SAMPle:COUNt? [MIN|MAX|DEF]", call ->
                (int) call.setting(call.setup().samples(), SAMPLES));
    }

    private static void addDelay(CommandTable table) {
        table.command("TRIGger:DELay seconds", call -> {
            OptionalDouble delay = OptionalDouble.of(seconds(call.first(), DELAY));
            change(call, old -> old.withDelay(delay));
        });
        table.query(
                "TRIGger:DELay? [MIN|MAX|DEF]",
                call -> call.setting(of(call).delay().orElse(0), DELAY));
        table.command("TRIGger:DELay:AUTO ON|OFF", call -> {
            boolean auto = call.first().flag();
            change(
                    call,
                    old -> old.withDelay(
                            auto
                                    ? OptionalDouble.empty()
                                    : OptionalDouble.of(old.delay().orElse(0))));
        });
        table.query("TRIGger:DELay:AUTO?", call -> of(call).delay().isEmpty());
    }

    private static void addTimer(CommandTable table) {
        table.command("SAMPle:SOURce IMMediate|TIMer", call -> {
            boolean timed = call.first().oneOf(List.of(false, true), on -> on ? "TIMer" : "IMMediate");
            change(call, old -> old.withTimer(timed));
        });
        table.query("SAMPle:SOURce?", call -> of(call).timed() ? "TIM" : "IMM");
        table.command("SAMPle:TIMer seconds", call -> {
            // One that is too short is refused only at the start, since the integration time may be set after it.
            OptionalDouble named = call.first().named(intervals(call));
            double interval = named.isPresent() ? named.getAsDouble() : seconds(call.first(), DELAY);
            change(call, old -> old.withInterval(interval));
        });
        table.query("SAMPle:TIMer? [MIN|MAX|DEF]", call -> call.setting(of(call).interval(), intervals(call)));
    }

    private static Bounds intervals(Invocation call) {
        return new Bounds(Triggering.shortestInterval(call.setup()), LONGEST_SECONDS, Triggering.DEFAULT.interval());
    }

    private static double seconds(Parameter parameter, Bounds bounds) throws CommandRefusal {
        OptionalDouble named = parameter.named(bounds);
        if (named.isPresent()) {
            return named.getAsDouble();
        }
        String text = parameter.text();
        double perSecond = text.matches("(?i).*MS") ? 1e3 : text.matches("(?i).*US") ? 1e6 : 1;
        return bounds.check(new Parameter(text.replaceFirst("(?i)(?<=[\\d. ])[MU]?S$", "")).number() / perSecond);
    }

    private static String notation(Triggering.Source source) {
        return switch (source) {
            case IMMEDIATE -> "IMMediate";
            case BUS -> "BUS";
            case EXTERNAL -> "EXTernal";
        };
    }

    private static Triggering of(Invocation call) {
        return call.instrument().triggering();
    }

    private static void change(Invocation call, UnaryOperator<Triggering> change) {
        call.instrument().changeTriggering(call.client(), change);
    }
}
