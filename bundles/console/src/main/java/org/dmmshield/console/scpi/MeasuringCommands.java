package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;
import org.dmmshield.console.instrument.Acquisition;
import org.dmmshield.console.instrument.Calculations;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Setup;

/** Configuring, taking and fetching readings. */
final class MeasuringCommands {
    private static final Bounds SAMPLES = new Bounds(1, Setup.MOST_SAMPLES, 1);
    private static final Bounds RESOLUTION = new Bounds(0, Calculations.LARGEST, 0);

    /** Of 5½ digits, the last is this many places after the first. */
    private static final int DECIMALS = 5;

    private MeasuringCommands() {}

    static void addTo(CommandTable table) {
        for (MeterFunction function : Functions.ALL) {
            String node = "[:SCALar]" + (":" + Functions.notation(function)).replace(":VOLTage", "[:VOLTage]");
            String parameters = " [range|AUTO[,resolution]]";
            table.command("CONFigure" + node + parameters, call -> call.client().configure(range(function, call)));
            table.command(
                    "MEASure" + node + "?" + parameters,
                    call -> deliverOwn(call.client().measure(range(function, call)), call));
        }
        table.query("CONFigure?", MeasuringCommands::configuration);
        table.command("READ?", call -> deliverOwn(call.instrument().read(call.client()), call));
        table.command("INITiate[:IMMediate]", call -> call.instrument().initiate(call.client()));
        table.command("FETCh?", call -> deliver(memory(call), call.reply()));
        table.command("ABORt", call -> call.instrument().abort());
        table.query(
                "DATA:POINts?",
                call -> call.instrument().memory().map(Acquisition::count).orElse(0));
        table.command("SAMPle:COUNt count", call -> {
            int count = (int) call.first().whole(SAMPLES);
            call.client().change(setup -> setup.withSamples(count));
        });
        table.query("SAMPle:COUNt? [MIN|MAX|DEF]", call ->
                (int) call.setting(call.setup().samples(), SAMPLES));
    }

    static Acquisition memory(Invocation call) throws CommandRefusal {
        return call.instrument()
                .memory()
                .orElseThrow(() -> new CommandRefusal(
                        ErrorCode.NO_DATA, "No reading was taken with these settings. Send INITiate or READ?."));
    }

    private static Range range(MeterFunction function, Invocation call) throws CommandRefusal {
        if (call.optional(1).isPresent()) {
            // Checked and then dropped: readings always have every digit.
            call.parameters().get(1).value(function.unit(), RESOLUTION);
        }
        Optional<Parameter> expected = call.optional(0).filter(range -> !range.is("AUTO") && !range.is("DEFault"));
        return expected.isPresent() ? Functions.scale(function, expected.get()) : Setup.defaultRange(function);
    }

    private static String configuration(Invocation call) {
        Scale scale = call.instrument().scale(call.setup().function());
        double resolution = Math.pow(10, Math.floor(Math.log10(scale.fullScale())) - DECIMALS);
        return String.format(
                Locale.ROOT, "%s %+.6E,%+.6E", Functions.name(scale.function()), scale.fullScale(), resolution);
    }

    /** Readings that only this client waits for end with it. */
    private static void deliverOwn(Acquisition acquisition, Invocation call)
            throws CommandRefusal, IOException, InterruptedException {
        try {
            deliver(acquisition, call.reply());
        } finally {
            acquisition.abort();
        }
    }

    private static void deliver(Acquisition acquisition, Reply reply)
            throws CommandRefusal, IOException, InterruptedException {
        int delivered = 0;
        boolean over = false;
        while (!over) {
            over = acquisition.awaitEnd(Invocation.TOUCH_INTERVAL);
            if (!over) {
                reply.keepInTouch();
            }
            for (; delivered < acquisition.count(); delivered++) {
                if (delivered == 0) {
                    reply.answer(acquisition.value(0));
                } else {
                    reply.extend(acquisition.value(delivered));
                }
            }
        }
        if (delivered == 0) {
            throw new CommandRefusal(ErrorCode.NO_DATA, "It was aborted before the first reading.");
        }
    }
}
