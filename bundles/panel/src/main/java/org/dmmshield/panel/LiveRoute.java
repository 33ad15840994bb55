package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.dmmshield.api.Meter;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.web.Feed;
import org.dmmshield.api.web.Response;

/** The state again and again in one answer, a line each time. Kura writes two lines to its audit log for every request. */
final class LiveRoute {
    /** Each holds a thread of the server, and one of the six connections that a browser opens to it. */
    static final int MOST_FEEDS = 4;

    private static final int USUAL_PAUSE_MILLIS = 400;
    private static final int SHORTEST_PAUSE_MILLIS = 100;
    private static final int LONGEST_PAUSE_MILLIS = 5000;
    private static final long SLICE_NANOS = Duration.ofMillis(100).toNanos();
    private static final long HEALTH_NANOS = Duration.ofSeconds(2).toNanos();

    private final PanelShields shields;
    private final Timeline realTime;
    private final Semaphore seats = new Semaphore(MOST_FEEDS);

    LiveRoute(PanelShields shields) {
        this.shields = shields;
        realTime = shields.realTime();
    }

    Route route() {
        return Route.get("live", this::answer, "shield", "use", "after", "pause", "seconds");
    }

    private Response answer(RequestArguments call) {
        Lines lines = new Lines(call);
        Response first = Responses.of(HTTP_OK, "application/x-ndjson", lines.next());
        Map<String, String> headers = new HashMap<>(first.headers());
        // Or Kura's Jetty compresses it for a browser, and holds every line back until the end.
        headers.put("Content-Encoding", "identity");
        return new Response(first.status(), headers, first.body(), Optional.of(lines));
    }

    private static Function<String, Long> between(long least, long most) {
        return text -> {
            if (!text.matches("\\d{1,9}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
                throw new IllegalArgumentException("It is a whole number from " + least + " to " + most + ".");
            }
            return Long.valueOf(text);
        };
    }

    private final class Lines implements Feed {
        private final long began = realTime.nanos();
        private final Meter meter;
        private final StateReader state;
        private final long pause;
        private final long length;
        private long healthDue;

        Lines(RequestArguments call) {
            meter = shields.find(call).meter();
            state = new StateReader(shields, call);
            pause = TimeUnit.MILLISECONDS.toNanos(
                    call.optional("pause", between(SHORTEST_PAUSE_MILLIS, LONGEST_PAUSE_MILLIS))
                            .orElse((long) USUAL_PAUSE_MILLIS));
            length = TimeUnit.SECONDS.toNanos(
                    call.optional("seconds", between(0, LONGEST.toSeconds())).orElse(LONGEST.toSeconds()));
        }

        String next() {
            // Taken first, so that a page never holds a reading for younger than it is.
            long elapsed = elapsed();
            Json line = state.next().with("elapsed", TimeUnit.NANOSECONDS.toMillis(elapsed));
            if (elapsed >= healthDue) {
                line.with("health", meter.health().fields());
                healthDue = elapsed + HEALTH_NANOS;
            }
            return line + "\n";
        }

        @Override
        public void writeTo(OutputStream out, BooleanSupplier serving) throws IOException {
            if (!seats.tryAcquire()) {
                return;
            }
            try {
                while (elapsed() + pause <= length && waited(serving)) {
                    out.write(next().getBytes(UTF_8));
                    out.flush();
                }
            } catch (HttpRefusal shieldHasGone) {
                // The status is sent already. The client's next request gets the refusal.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } finally {
                seats.release();
            }
        }

        /** Returns false as soon as the server, the panel or the meter stops. */
        private boolean waited(BooleanSupplier serving) throws InterruptedException {
            long end = elapsed() + pause;
            while (serving.getAsBoolean() && shields.has(meter)) {
                long left = end - elapsed();
                if (left <= 0) {
                    return true;
                }
                realTime.sleep(Math.min(left, SLICE_NANOS));
            }
            return false;
        }

        private long elapsed() {
            return realTime.nanos() - began;
        }
    }
}
