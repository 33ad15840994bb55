package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.StepResult;
import org.dmmshield.api.check.StepResult.Outcome;
import org.dmmshield.console.instrument.Acquisition;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Register;
import org.dmmshield.console.instrument.StatusModel;

/** The common commands of IEEE 488.2, the status registers and the error queue. */
final class CommonCommands {
    private static final Bounds BYTE = new Bounds(0, 255, 0);
    private static final Bounds WORD = new Bounds(0, 65_535, 0);

    /** SCPI keeps the sign bit of a register clear. */
    private static final int USED_BITS = 0x7FFF;

    private CommonCommands() {}

    static void addTo(CommandTable table) {
        table.query("*IDN?", call -> call.identity().of(call.instrument()));
        table.command("*RST", call -> call.client().reset());
        table.command("*CLS", call -> {
            call.status().clear();
            call.client().refused().settle();
        });
        table.command("*OPC", call -> call.status().signalCompletion());
        table.query("*OPC?", CommonCommands::awaitCompletion);
        table.command("*WAI", CommonCommands::awaitCompletion);
        table.query("*TST?", CommonCommands::failsSelfTest);
        table.query("*OPT?", call -> 0);
        table.query("*ESR?", call -> call.status().standard().takeEvents());
        table.command(
                "*ESE bits",
                call -> call.status().standard().enable((int) call.first().whole(BYTE)));
        table.query("*ESE?", call -> call.status().standard().enabled());
        table.query("*STB?", call -> call.status().statusByte(call.reply().hasBegun()));
        table.command(
                "*SRE bits",
                call -> call.status().enableService((int) call.first().whole(BYTE)));
        table.query("*SRE?", call -> call.status().serviceEnabled());
        addRegister(table, "STATus:QUEStionable", StatusModel::questionable);
        addRegister(table, "STATus:OPERation", StatusModel::operation);
        table.command("STATus:PRESet", call -> {
            call.status().questionable().enable(0);
            call.status().operation().enable(0);
        });
        table.query("SYSTem:ERRor[:NEXT]?", call -> call.client().refused().takeError());
        table.query("SYSTem:ERRor:CODE:ALL?", CommonCommands::takeErrorNumbers);
        table.query("SYSTem:ERRor:COUNt?", call -> call.status().errorCount());
        table.query("SYSTem:VERSion?", call -> "1999.0");
    }

    private static void addRegister(CommandTable table, String node, Function<StatusModel, Register> register) {
        table.query(node + "[:EVENt]?", call -> register.apply(call.status()).takeEvents());
        table.query(node + ":CONDition?", call -> register.apply(call.status()).condition());
        table.command(
                node + ":ENABle bits",
                call -> register.apply(call.status()).enable((int) call.first().whole(WORD) & USED_BITS));
        table.query(node + ":ENABle?", call -> register.apply(call.status()).enabled());
    }

    private static String takeErrorNumbers(Invocation call) {
        List<String> numbers = Stream.generate(call.client().refused()::takeError)
                .map(entry -> entry.substring(0, entry.indexOf(',')))
                .takeWhile(number -> !number.equals("0"))
                .toList();
        return numbers.isEmpty() ? "0" : String.join(",", numbers);
    }

    private static boolean awaitCompletion(Invocation call) throws CommandRefusal, IOException, InterruptedException {
        Optional<Acquisition> pending = call.instrument().acquisitions().pendingFor(call.client());
        boolean over = pending.isEmpty();
        while (!over) {
            // An ABORt after *WAI is meant to wait, unless it would wait for ever.
            over = call.awaitBriefly(pending.get(), pending.get().isOpenEnded());
        }
        return true;
    }

    private static boolean failsSelfTest(Invocation call) throws InterruptedException {
        List<String> problems = new ArrayList<>();
        try {
            problems.addAll(wiringProblems(call));
            if (problems.isEmpty()) {
                problems.addAll(call.instrument().store().verify());
            }
        } catch (CommandRefusal | ShieldException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        problems.forEach(problem -> call.client().report(new CommandRefusal(ErrorCode.SELF_TEST, problem)));
        return !problems.isEmpty();
    }

    /** Takes the check's steps that need no person. What the backup finds is left to the store, which finds more. */
    private static List<String> wiringProblems(Invocation call) throws CommandRefusal, InterruptedException {
        try {
            return call.instrument().checker().selfTest().steps().stream()
                    .filter(result -> result.outcome() == Outcome.FAILED && result.step() != Step.BACKUP)
                    .map(StepResult::finding)
                    .toList();
        } catch (ShieldException reserved) {
            // A client that is calibrating can still read, and any other learns who has the meter.
            return call.client().read(call.setup().measurement()).error().stream()
                    .toList();
        }
    }
}
