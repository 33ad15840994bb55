package org.dmmshield.console.scpi;

import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.console.instrument.Ascii;
import org.dmmshield.console.instrument.ClientCalibration;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;

/** Calibrating the selected scale, and the code that guards it. */
final class CalibrationCommands {
    private static final Bounds FLOAT = new Bounds(-1e30, 1e30, 0);

    private CalibrationCommands() {}

    static void addTo(CommandTable table) {
        table.command("CALibration:SECure:STATe ON|OFF[,code]", CalibrationCommands::secure);
        table.query("CALibration:SECure:STATe?", call -> !of(call).isUnlocked());
        table.command(
                "CALibration:ZERO",
                call -> call.client().warn(of(call).takeZero().warnings()));
        table.command("CALibration:POSitive reference", call -> take(Point.POSITIVE, call));
        table.command("CALibration:NEGative reference", call -> take(Point.NEGATIVE, call));
        table.command("CALibration:ABORt", call -> of(call).abandon());
        table.command("CALibration:HOLD ON|OFF", CalibrationCommands::hold);
        table.query("CALibration:HOLD?", call -> of(call).isHolding());
        table.query(
                "CALibration:WARNing?",
                call -> '"'
                        + Ascii.of(String.join(" ", call.status().warnings())).replace('"', '\'')
                        + '"');
        table.command("CALibration:COEFficients mult,add", CalibrationCommands::apply);
        table.query("CALibration:COEFficients?", call -> {
            Coefficients inUse = call.instrument().store().current().coefficients(of(call).scale());
            return Reply.number(inUse.mult()) + "," + Reply.number(inUse.add());
        });
        table.query(
                "CALibration:SOURce?",
                call -> call.instrument()
                        .store()
                        .current()
                        .source(call.instrument().scale(call.setup().function())));
        table.query(
                "CALibration:COUNt?",
                call -> latest(call).map(SavedCalibration::number).orElse(0));
        table.query(
                "CALibration:STRing?",
                call -> Ascii.quoted(latest(call).map(SavedCalibration::note).orElse("")));
        table.command("CALibration:STORe [\"note\"]", CalibrationCommands::store);
        table.command("CALibration:DISCard", call -> of(call).store().discard());
        table.command(
                "CALibration:FACTory:RESTore",
                call -> call.client()
                        .warn(of(call).store().restoreFactory(Progress.NONE).warnings()));
    }

    private static Optional<SavedCalibration> latest(Invocation call) throws CommandRefusal, ShieldException {
        return call.instrument().store().history().stream().reduce((earlier, later) -> later);
    }

    private static void secure(Invocation call) throws CommandRefusal {
        if (call.first().flag()) {
            of(call).lock();
        } else {
            Optional<Parameter> code = call.optional(1);
            of(call).unlock(code.isPresent() ? code.get().string() : "");
        }
    }

    private static void hold(Invocation call) throws CommandRefusal, ShieldException, InterruptedException {
        if (call.first().flag()) {
            of(call).hold();
        } else {
            of(call).release();
        }
    }

    private static void take(Point point, Invocation call)
            throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        of(call).requireUnlocked();
        double reference = call.first().value(of(call).scale().unit());
        call.client().warn(of(call).take(point, reference).warnings());
    }

    private static void apply(Invocation call) throws CommandRefusal, ShieldException {
        Coefficients given = new Coefficients((float) FLOAT.check(call.first().number()), (float)
                FLOAT.check(call.parameters().get(1).number()));
        of(call).requireUnlocked();
        call.client().warn(of(call).apply(of(call).scale(), given));
    }

    private static void store(Invocation call) throws CommandRefusal, ShieldException, CalibrationException {
        CalibrationStore store = of(call).store();
        // Nothing answers a refused point, so a script would take this save for a success.
        Optional<String> unfinished = of(call).unfinished();
        if (unfinished.isPresent()) {
            throw of(call).logged("save", new CommandRefusal(ErrorCode.CONFLICT, unfinished.get()));
        }
        String note = call.parameters().isEmpty() ? "" : call.first().string();
        call.client().warn(store.save(note, Progress.NONE).warnings());
    }

    private static ClientCalibration of(Invocation call) {
        return call.client().calibrating();
    }
}
