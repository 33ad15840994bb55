package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.util.Arrays;
import java.util.List;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.web.Response;

/** The routes of the board check. A step is only begun here; the state tells when it has ended. */
final class CheckRoutes {
    private final PanelShields shields;

    CheckRoutes(PanelShields shields) {
        this.shields = shields;
    }

    List<Route> all() {
        return List.of(
                Route.get("check", this::findings, "shield"),
                Route.get("check/report", this::text, "shield"),
                Route.step("check/start", shields, CheckRoutes::start, "shield"),
                Route.step(
                        "check/take",
                        shields,
                        (shield, call) -> shield.checking().take(step(call), shield.simulation()),
                        "shield",
                        "step"),
                Route.step(
                        "check/skip",
                        shields,
                        (shield, call) -> shield.checking().skip(step(call)),
                        "shield",
                        "step"));
    }

    private Response findings(RequestArguments call) {
        return Responses.json(
                HTTP_OK,
                new Json()
                        .with(
                                "steps",
                                Arrays.stream(Step.values())
                                        .map(step -> new Json()
                                                .with("step", step)
                                                .with("title", step.title())
                                                .with("instruction", step.instruction()))
                                        .toList())
                        .with("report", shields.find(call).checking().report().map(CheckReport::fields)));
    }

    private Response text(RequestArguments call) {
        CheckReport report = shields.find(call)
                .checking()
                .report()
                .orElseThrow(() -> new HttpRefusal(HTTP_CONFLICT, "The panel has not checked this shield yet."));
        return Responses.of(HTTP_OK, "text/plain", report.text());
    }

    private static void start(RequestedShield shield, RequestArguments call) {
        Checker checker = shield.checker()
                .orElseThrow(() -> new HttpRefusal(HTTP_UNAVAILABLE, "The check's bundle is starting. Try again."));
        shield.calibrating().requireNone();
        shield.checking().start(checker, shield.simulation(), shield.measuring()::stop);
    }

    private static Step step(RequestArguments call) {
        return call.required("step", RequestArguments.oneOf(Step.values()));
    }
}
