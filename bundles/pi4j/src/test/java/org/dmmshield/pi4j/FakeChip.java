package org.dmmshield.pi4j;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;

/** A chip of the {@link FakeKernel}, whose lines have one holder each and may lead to simulated shields. */
final class FakeChip {
    final String name;
    final Map<Integer, String> holders = new ConcurrentHashMap<>();
    final Map<Integer, String> lineNames = new ConcurrentHashMap<>();
    volatile String label;
    volatile int lineCount;
    volatile boolean refusesPulls;

    private final Map<Integer, Lead> leads = new ConcurrentHashMap<>();

    private record Lead(OpenPins board, Line line) {}

    FakeChip(String name, String label, int lineCount) {
        this.name = name;
        this.label = label;
        this.lineCount = lineCount;
    }

    void plug(OpenPins board, Map<Line, Integer> offsets) {
        offsets.forEach((line, offset) -> leads.put(offset, new Lead(board, line)));
    }

    /** Returns a line as events name it: {@code 5} on gpiochip0, and {@code gpiochip1:5} on another chip. */
    String show(int offset) {
        return (name.equals("gpiochip0") ? "" : name + ":") + offset;
    }

    void drive(int offset, boolean high) {
        Lead lead = leads.get(offset);
        try {
            if (lead != null) {
                lead.board().write(lead.line(), high);
            }
        } catch (ShieldException e) {
            throw new AssertionError(e);
        }
    }

    boolean sense(int offset) {
        Lead lead = leads.get(offset);
        try {
            return lead != null && lead.line() == Line.DO && lead.board().read();
        } catch (ShieldException e) {
            throw new AssertionError(e);
        }
    }
}
