package org.dmmshield.standalone.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.StepResult;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;

/** Walks a person through a check: questions on standard error, answers on standard input. */
public final class CheckDialogue {
    private final Terminal terminal;
    private final CheckRun run;
    private final Optional<Simulation> simulation;
    private final BufferedReader answers;

    /** On a simulated shield it moves the probes itself, and asks nothing. */
    public CheckDialogue(Terminal terminal, CheckRun run, Optional<Simulation> simulation) {
        this.terminal = terminal;
        this.run = run;
        this.simulation = simulation;
        answers = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    }

    public void complete() throws ShieldException, InterruptedException {
        for (Optional<Step> next = run.next(); next.isPresent(); next = run.next()) {
            Step step = next.get();
            terminal.tell(step.title() + "...");
            simulation.ifPresent(simulated -> run.connect(step, simulated));
            if (simulation.isPresent() || step.instruction().isEmpty()) {
                run.take(step, Progress.NONE);
            } else {
                guide(step, step.instruction().get());
            }
        }
    }

    private void guide(Step step, String instruction) throws ShieldException, InterruptedException {
        if (!agrees(instruction + " Press Enter when that is done, or enter s to skip the step.", "", "s|skip")) {
            run.skip(step);
            return;
        }
        StepResult result;
        do {
            result = run.take(step, Progress.NONE);
            terminal.tell(result.outcome() + ": " + result.finding());
        } while (result.outcome() == StepResult.Outcome.FAILED
                && agrees("Take this step again? [y/N]", "y|yes", "|n|no"));
    }

    /** Asks until the answer is one of the two. The end of the input is a no, so that a script moves no relay. */
    private boolean agrees(String question, String yes, String no) {
        try {
            while (true) {
                terminal.tell(question);
                String answer = answers.readLine();
                if (answer == null || answer.strip().matches("(?i)" + no)) {
                    return false;
                }
                if (answer.strip().matches("(?i)" + yes)) {
                    return true;
                }
            }
        } catch (IOException e) {
            throw new Failure("Cannot read standard input", e);
        }
    }
}
