package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmmshield.console.instrument.Acquisition;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.ReadingMemory;

/** Taking readings, and fetching them from the memory. */
final class ReadingCommands {
    private static final Bounds COUNT = new Bounds(1, ReadingMemory.CAPACITY, 1);

    /** Scripts for meters with a larger memory ask for more than there can be. */
    private static final Bounds AT_MOST = new Bounds(1, Integer.MAX_VALUE, ReadingMemory.CAPACITY);

    private ReadingCommands() {}

    static void addTo(CommandTable table) {
        table.command("READ?", call -> deliverOwn(call.instrument().read(call.client()), call));
        table.command("INITiate[:IMMediate]", call -> call.instrument().initiate(call.client()));
        table.command("FETCh?", call -> deliver(memory(call), call));
        table.command("ABORt", call -> call.instrument().acquisitions().abort(call.client()));
        table.query("R? [count]", ReadingCommands::drain);
        table.query("DATA:REMove? count[,WAIT]", ReadingCommands::remove);
        table.query("DATA:LAST?", call -> values(call).map(ReadingMemory::last).orElse(Double.NaN));
        table.query(
                "DATA:POINts?", call -> values(call).map(ReadingMemory::count).orElse(0));
        table.command(
                "DATA:POINts:EVENt:THReshold count",
                call -> call.status().setMemoryThreshold((int) call.first().whole(COUNT)));
        table.query("DATA:POINts:EVENt:THReshold?", call -> call.status().memoryThreshold());
    }

    static Acquisition memory(Invocation call) throws CommandRefusal {
        return call.instrument()
                .acquisitions()
                .of(call.client())
                .orElseThrow(() -> new CommandRefusal(
                        ErrorCode.NO_DATA,
                        "No reading was taken for this client with these settings. Send INITiate or READ?."));
    }

    /** Readings that only this client waits for end with it. */
    static void deliverOwn(Acquisition acquisition, Invocation call)
            throws CommandRefusal, IOException, InterruptedException {
        try {
            deliver(acquisition, call);
        } finally {
            acquisition.abort();
        }
    }

    private static void deliver(Acquisition acquisition, Invocation call)
            throws CommandRefusal, IOException, InterruptedException {
        acquisition.requireOneAnswer();
        List<Double> values = new ArrayList<>();
        long position = 0;
        int delivered = 0;
        boolean over = false;
        while (!over) {
            over = call.awaitBriefly(acquisition, true);
            position = acquisition.memory().copyTo(values, position);
            if (over && !values.isEmpty() && acquisition.wasTakenFrom(call.client())) {
                call.client().report(new CommandRefusal(ErrorCode.NO_DATA, "Another client stopped the readings."));
                values.add(Double.NaN);
            }
            for (; delivered < values.size(); delivered++) {
                if (delivered == 0) {
                    call.reply().answer(values.get(0));
                } else {
                    call.reply().extend(values.get(delivered));
                }
            }
        }
        if (delivered == 0) {
            throw new CommandRefusal(ErrorCode.NO_DATA, "The readings were aborted or have been removed.");
        }
    }

    /** Answers with a block of IEEE 488.2: the number of digits in the length, the length, and the text. */
    private static String drain(Invocation call) throws CommandRefusal {
        int most = call.parameters().isEmpty()
                ? ReadingMemory.CAPACITY
                : (int) call.first().whole(AT_MOST);
        String text = values(call).map(memory -> joined(memory.remove(most))).orElse("");
        String length = String.valueOf(text.length());
        return "#" + length.length() + length + text;
    }

    private static String remove(Invocation call) throws CommandRefusal, IOException, InterruptedException {
        int count = (int) call.first().whole(COUNT);
        boolean waits = call.optional(1).isPresent() && call.parameters().get(1).oneOf(List.of(true), on -> "WAIT");
        Acquisition acquisition = memory(call);
        while (waits && acquisition.memory().count() < count) {
            waits = !call.awaitBriefly(acquisition, true);
        }
        if (acquisition.memory().count() < count) {
            throw new CommandRefusal(ErrorCode.OUT_OF_RANGE, "The memory holds fewer readings.");
        }
        return joined(acquisition.memory().remove(count));
    }

    private static Optional<ReadingMemory> values(Invocation call) {
        return call.instrument().acquisitions().of(call.client()).map(Acquisition::memory);
    }

    private static String joined(List<Double> values) {
        return values.stream().map(Reply::number).collect(Collectors.joining(","));
    }
}
