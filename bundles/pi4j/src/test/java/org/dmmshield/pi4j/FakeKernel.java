package org.dmmshield.pi4j;

import com.pi4j.library.gpiod.internal.DetachedLine;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;

/** What lies below Pi4J's native calls: a chip whose lines have one holder each, and may lead to simulated shields. */
final class FakeKernel {
    private static final int PULL_DOWN = 1 << 4;
    private static final int PULL_UP = 1 << 5;

    /** Requests, writes and releases, such as {@code output 5 = 1, pull up}, {@code 5 = 0} and {@code release 5}. */
    final List<String> events = Collections.synchronizedList(new ArrayList<>());

    /** Calls that would have followed a stale pointer, or used a line that is not held. */
    final List<String> misuses = new CopyOnWriteArrayList<>();

    final Map<Integer, String> holders = new ConcurrentHashMap<>();
    final AtomicInteger openChips = new AtomicInteger();

    volatile int lineCount = 58;
    volatile RuntimeException openFailure;

    /** Sees each event, and each read, before it happens. It may throw or block. */
    volatile Consumer<String> before = event -> {};

    private final Map<Integer, Lead> leads = new ConcurrentHashMap<>();

    private record Lead(OpenPins board, Line line) {}

    void plug(OpenPins board, Map<Line, Integer> numbers) {
        numbers.forEach((line, number) -> leads.put(number, new Lead(board, line)));
    }

    void failAt(String prefix) {
        before = event -> {
            if (event.startsWith(prefix)) {
                throw new GpioDException("Input/output error");
            }
        };
    }

    void recover() {
        before = event -> {};
    }

    GpioDContext handle() {
        return new Handle();
    }

    private final class Handle extends GpioDContext {
        private final Map<Integer, FakeLine> lines = new HashMap<>();
        private volatile boolean open;

        @Override
        public void initialize() {
            if (openFailure != null) {
                throw openFailure;
            }
            open = true;
            openChips.incrementAndGet();
        }

        @Override
        public GpioLine getOrOpenLine(int offset) {
            if (offset >= lineCount) {
                throw new GpioDException("Invalid argument");
            }
            return lines.computeIfAbsent(offset, number -> new FakeLine(this, number));
        }

        @Override
        public void closeLine(GpioLine line) {
            ((FakeLine) line).release();
        }

        @Override
        public void close() {
            lines.values().forEach(FakeLine::release);
            open = false;
            openChips.decrementAndGet();
        }
    }

    private final class FakeLine extends DetachedLine {
        private final Handle handle;
        private final int number;
        private volatile boolean requested;
        private String lastKnownHolder;

        FakeLine(Handle handle, int number) {
            super(number);
            this.handle = handle;
            this.number = number;
            update();
        }

        @Override
        public void update() {
            lastKnownHolder = holders.get(number);
        }

        @Override
        public boolean isUsed() {
            return lastKnownHolder != null;
        }

        @Override
        public String getConsumer() {
            return lastKnownHolder == null || lastKnownHolder.isEmpty() ? null : lastKnownHolder;
        }

        @Override
        public void requestOutputFlags(String consumer, int flags, int value) {
            request(consumer, "output " + number + " = " + value, flags);
            drive(value);
        }

        @Override
        public void requestInputFlags(String consumer, int flags) {
            request(consumer, "input " + number, flags);
        }

        @Override
        public void setValue(int value) {
            use(number + " = " + value);
            events.add(number + " = " + value);
            drive(value);
        }

        @Override
        public int getValue() {
            use("read " + number);
            Lead lead = leads.get(number);
            try {
                return lead != null && lead.board().read() ? 1 : 0;
            } catch (ShieldException e) {
                throw new AssertionError(e);
            }
        }

        void release() {
            if (requested) {
                use("release " + number);
                events.add("release " + number);
                holders.remove(number);
                requested = false;
            }
        }

        private void request(String consumer, String kind, int flags) {
            String event = kind + ", "
                    + Map.of(PULL_DOWN, "pull down", PULL_UP, "pull up").get(flags);
            before.accept(event);
            if (holders.putIfAbsent(number, consumer) != null) {
                throw new GpioDException("Device or resource busy");
            }
            events.add(event);
            requested = true;
        }

        private void use(String event) {
            before.accept(event);
            if (!handle.open || !requested) {
                misuses.add(event);
            }
        }

        private void drive(int value) {
            Lead lead = leads.get(number);
            try {
                if (lead != null) {
                    lead.board().write(lead.line(), value == 1);
                }
            } catch (ShieldException e) {
                throw new AssertionError(e);
            }
        }
    }
}
