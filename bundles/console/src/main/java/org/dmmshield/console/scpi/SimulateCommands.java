package org.dmmshield.console.scpi;

import java.util.Optional;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.support.Quantity;
import org.dmmshield.support.Signals;

/** What is on the probes of a simulated shield. */
final class SimulateCommands {
    private static final Bounds AD1 = signed(24);
    private static final Bounds RMS = signed(40);

    private SimulateCommands() {}

    static void addTo(CommandTable table) {
        table.command("SIMulate:INPut value|OPEN", call -> simulation(call).apply(signal(call)));
        table.command(
                "SIMulate:COUNts counts",
                call -> simulation(call)
                        .pinCounts(call.first().whole(call.setup().function().isAc() ? RMS : AD1)));
    }

    private static Signal signal(Invocation call) throws CommandRefusal {
        if (call.first().is("OPEN")) {
            return Signal.OPEN;
        }
        if (Signals.hasRipple(call.first().text())) {
            return ripple(call);
        }
        Quantity quantity = call.first().quantity(call.unit());
        Unit unit = quantity.unit().orElse(call.unit());
        if (unit == Unit.OHM && quantity.value() < 0) {
            throw new CommandRefusal(ErrorCode.OUT_OF_RANGE, "A resistance cannot be negative.");
        }
        return Signal.constant(quantity.value(), unit);
    }

    private static Signal ripple(Invocation call) throws CommandRefusal {
        try {
            return Signals.parse(call.first().text(), Optional.of(call.unit()));
        } catch (IllegalArgumentException e) {
            throw new CommandRefusal(ErrorCode.ILLEGAL_VALUE, "A level with AC on top is written like 5V+20mVrms.");
        }
    }

    private static Simulation simulation(Invocation call) throws CommandRefusal {
        return call.instrument()
                .simulation()
                .orElseThrow(() -> new CommandRefusal(ErrorCode.HARDWARE_MISSING, "This is not a simulated shield."));
    }

    private static Bounds signed(int bits) {
        double half = Math.scalb(1.0, bits - 1);
        return new Bounds(-half, half - 1, 0);
    }
}
