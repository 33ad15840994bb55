package org.dmmshield.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.dmmshield.api.Scale;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Response;
import org.junit.jupiter.api.Test;

class LiveTest extends OnRig {
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

    private Response live(String query) {
        return rig.send("GET", "v1/live?shield=bench&" + query, InputStream.nullInputStream(), Permission.VIEW);
    }

    /** Runs a feed here. Something happens before every 100 ms of its pauses. */
    private List<JsonObject> lines(String query, Runnable meanwhile) throws IOException {
        Response response = live(query);
        rig.clock.skipSleeps();
        response.feed().orElseThrow().writeTo(sent, () -> {
            meanwhile.run();
            return true;
        });
        return (response.body() + sent.toString(UTF_8))
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    private void read() {
        assertThatNoException().isThrownBy(() -> rig.meter.read(Scale.VoltageDC5));
    }

    @Test
    void healthIsToldWithoutAPin() {
        assertThat(rig.get("health", "").has("serial")).isFalse();
        assertThat(rig.board.counters().clocks()).isZero();

        read();
        rig.board.unplug();
        read();
        var before = rig.board.counters();
        JsonObject health = rig.get("health", "");

        assertThat(health.get("faulty").getAsBoolean()).isTrue();
        assertThat(health.get("serial").getAsString()).isEqualTo("SIM000000001");
        assertThat(health.getAsJsonArray("scales")).hasSize(27);
        assertThat(rig.board.counters()).isEqualTo(before);
    }

    @Test
    void oneAnswerLastsTwentySecondsAtTheUsualPace() throws IOException {
        List<JsonObject> lines = lines("", () -> {});

        assertThat(lines.stream().map(line -> line.get("elapsed").getAsLong()))
                .isEqualTo(
                        LongStream.rangeClosed(0, 50).map(i -> 400 * i).boxed().toList());
        assertThat(lines.stream().filter(line -> line.has("health"))).hasSize(11);
    }

    @Test
    void theServerIsToldNotToCompressIt() {
        assertThat(live("").headers())
                .containsEntry("Content-Encoding", "identity")
                .containsKey("Content-Security-Policy");
    }

    @Test
    void everyReadingComesOnce() throws IOException {
        read();
        read();

        List<Long> told = lines(
                        "seconds=1&after=1&use=" + rig.meter.uses().get(0).id(), this::read)
                .stream()
                .flatMap(line ->
                        StreamSupport.stream(line.getAsJsonArray("readings").spliterator(), false))
                .map(reading -> reading.getAsJsonObject().get("sequence").getAsLong())
                .toList();

        int taken = rig.meter.uses().get(0).readings().size();
        assertThat(told)
                .hasSizeGreaterThan(5)
                .isEqualTo(LongStream.rangeClosed(2, taken).boxed().toList());
    }

    @Test
    void itEndsWithinAPauseWhenTheMeterGoes() throws IOException {
        assertThat(lines("pause=5000", () -> {
                    if (rig.clock.nanos() > 0) {
                        rig.shields.remove(rig.meter);
                    }
                }))
                .hasSize(1);
        assertThat(Duration.ofNanos(rig.clock.nanos())).hasMillis(100);
    }

    @Test
    void itEndsWhenTheServerStops() throws IOException {
        rig.clock.skipSleeps();
        live("pause=5000").feed().orElseThrow().writeTo(sent, () -> rig.clock.nanos() == 0);

        assertThat(Duration.ofNanos(rig.clock.nanos())).hasMillis(100);
    }

    @Test
    void onlyFourRunAtOnceAndTheNextStillGetsOneState() throws IOException {
        assertThat(runInsideEachOther(10)).isEqualTo(4);
        assertThat(lines("seconds=1", () -> {})).as("the seats are free again").hasSize(3);
    }

    private int runInsideEachOther(int most) {
        Response response = live("");
        assertThat(response.body()).contains("\"uses\"");
        int[] running = {0};
        assertThatNoException()
                .isThrownBy(() -> response.feed().orElseThrow().writeTo(sent, () -> {
                    running[0] = most == 1 ? 1 : 1 + runInsideEachOther(most - 1);
                    return false;
                }));
        return running[0];
    }

    @Test
    void aClientThatHasGoneGivesItsSeatBack() throws IOException {
        rig.clock.skipSleeps();
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        for (int i = 0; i <= LiveRoute.MOST_FEEDS; i++) {
            assertThatIOException()
                    .isThrownBy(() -> live("").feed().orElseThrow().writeTo(closed, () -> true));
        }
    }

    @Test
    void aPaceOrALengthOutOfRangeIsRefused() {
        assertRefused(live("pause=0"), 400, "100 to 5000");
        assertRefused(live("seconds=21"), 400, "0 to 20");
    }
}
