package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest extends OnRig {
    private static final InputStream UNREADABLE = new InputStream() {
        @Override
        public int read() {
            throw new AssertionError("A refused request's body was read.");
        }
    };

    @Test
    void everyRouteRefusesAnAnonymousCallerAndALesserPermission() {
        assertThat(rig.router.routes()).hasSize(30).allSatisfy(route -> {
            String target = "v1/" + route.path() + "?shield=bench";
            assertRefused(rig.send(route.method(), target, UNREADABLE, null), 401, "Log in");
            if (route.method().equals("POST")) {
                assertRefused(rig.send("POST", target, UNREADABLE, Permission.VIEW), 403, "permission");
                assertRefused(rig.send("GET", target, UNREADABLE, Permission.CALIBRATE), 405, "POST only");
                if (!List.of("measure", "stop", "probes").contains(route.path())) {
                    assertRefused(rig.send("POST", target, UNREADABLE, Permission.CONTROL), 403, "calibrate");
                }
            }
        });
    }

    @Test
    void anybodyGetsThePageUnderAStrictPolicy() {
        Response page = rig.send("GET", "", UNREADABLE, null);

        assertThat(page.body()).contains("<title>DMM Shield").doesNotContain("bench", "<style", "style=", "onclick");
        assertThat(page.headers().get("Content-Security-Policy"))
                .contains("default-src 'none';", "script-src 'self';", "connect-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(Pattern.compile("(?:src|href)=\"([^#\"]+)\"")
                        .matcher(page.body())
                        .results())
                .isNotEmpty()
                .allSatisfy(link -> assertThat(
                                rig.send("GET", link.group(1), UNREADABLE, null).status())
                        .as(link.group(1))
                        .isEqualTo(200));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../Router.class", "../page/main.js", "/main.js", "missing.js", "types.d.ts", "v1"})
    void nothingButThePageIsServed(String path) {
        assertRefused(rig.send("GET", path, UNREADABLE, null), 404, "no file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            measure | {'range':'Volts'}                                | is not a scale
            measure | {'range':'VoltageDC5','rate':3}                  | is not a rate
            measure | {'range':'VoltageDC5','rat':40}                  | not an argument
            measure | {'range':'VoltageDC5','range':'Diode'}           | given twice
            measure | {}                                               | range: a value is needed
            measure | range=VoltageDC5                                 | not a JSON object
            measure | {'range':['VoltageDC5']}                         | not a JSON object
            measure | {'range':'VoltageDC5'} {}                        | not a JSON object
            probes  | {'input':'3.3'}                                  | give its unit
            probes  | {'input':'-1 Ohm'}                               | cannot be
            probes  | {'input':'1 Ohm','shape':'sine','amplitude':2}   | below zero
            probes  | {'input':'5V+20mArms'}                           | volts twice
            probes  | {'input':'5V+1e300Vrms'}                         | too large
            probes  | {'input':'5V+1Vrms','shape':'ramp','amplitude':1} | only a plain value
            probes  | {'input':'1e300 V'}                              | too large
            probes  | {'input':'1 V','shape':'sine','amplitude':'1 A'} | a value in V is needed
            calibration/start | {'scale':'VoltageDC5','keep':'1'}      | keep:
            check/take | {'step':'FUSE'}                               | BATTERY
            check/skip | {}                                            | step: a value is needed
            calibration/revert | {'number':1.5}                        | not a whole number
            """)
    void badInputIsRefusedWithItsCauseAndChangesNothing(String route, String body, String cause) {
        assertRefused(rig.post(route, body), 400, cause);
        assertThat(rig.meter.uses()).isEmpty();
        assertThat(rig.board.signal()).isEqualTo(Signal.OPEN);
    }

    @Test
    void bodiesAreLimited() {
        assertRefused(rig.post("stop", " ".repeat(4097)), 413, "4096 bytes");
        assertRefused(rig.post("calibration/import", " ".repeat(1_000_001)), 413, "1000000 bytes");
    }

    @Test
    void slowCallersAreLimitedAndGiveTheirSeatsBack() throws Exception {
        CountDownLatch seated = new CountDownLatch(Router.MOST_AT_ONCE);
        CompletableFuture<Integer> end = new CompletableFuture<>();
        InputStream slow = new InputStream() {
            @Override
            public int read() {
                seated.countDown();
                return end.join();
            }
        };
        List<Thread> callers = Stream.generate(
                        () -> new Thread(() -> rig.send("POST", "v1/stop?shield=bench", slow, Permission.CONTROL)))
                .limit(Router.MOST_AT_ONCE)
                .toList();
        callers.forEach(Thread::start);
        seated.await();

        assertRefused(rig.post("stop", ""), 503, "busy");

        end.complete(-1);
        for (Thread caller : callers) {
            caller.join();
        }
        assertThat(rig.post("stop", "").status()).isEqualTo(200);
    }

    @Test
    void aFunctionThatTheProbesAreNotWiredForIsRefused() {
        assertThat(rig.state().get("functions").toString())
                .contains("Continuity")
                .doesNotContain("Diode");
        assertRefused(rig.post("measure", "{'range':'Diode'}"), 409, "wired for");
        assertRefused(rig.post("calibration/start", "{'scale':'Diode'}"), 409, "wired for");
    }

    @Test
    void aRealShieldHasNoProbesToSet() {
        rig.shields.services.remove(Simulation.class, "bench", rig.board);

        assertThat(rig.state().has("probes")).isFalse();
        assertRefused(rig.post("probes", "{'shape':'OPEN'}"), 409, "is real");
    }
}
