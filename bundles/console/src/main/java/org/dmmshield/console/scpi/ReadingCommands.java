package org.dmmshield.console.scpi;

import java.io.IOException;
import org.dmmshield.console.instrument.Acquisition;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Setup;

/** Taking and fetching readings. */
final class ReadingCommands {
    private static final Bounds SAMPLES = new Bounds(1, Setup.MOST_SAMPLES, 1);

    private ReadingCommands() {}

    static void addTo(CommandTable table) {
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

    /** Readings that only this client waits for end with it. */
    static void deliverOwn(Acquisition acquisition, Invocation call)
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
