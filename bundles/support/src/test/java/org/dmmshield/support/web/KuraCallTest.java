package org.dmmshield.support.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmmshield.api.web.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KuraCallTest {
    @Test
    void thePanelHearsWhoCallsAndFromWhere() {
        KuraCall call = new KuraCall(
                "GET",
                URI.create("https://gateway/services/dmmshield/v1/state"),
                Map.of(),
                InputStream.nullInputStream(),
                role -> true,
                Optional.of("ada"),
                Optional.of("192.0.2.7"));

        Response answer = call.answer(
                request -> new Response(
                        200,
                        Map.of(),
                        request.user().orElse("") + " " + request.address().orElse("")),
                "v1/state");

        assertThat(answer.body()).isEqualTo("ada 192.0.2.7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST | Origin=https://gateway Content-Type=application/json                            | served
            POST | origin=https://GATEWAY content-type=text/csv;charset=utf-8                      | served
            POST | Origin=https://proxy Sec-Fetch-Site=same-origin Content-Type=application/json   | served
            GET  | Sec-Fetch-Site=cross-site Sec-Fetch-Dest=document                               | served
            POST | Content-Type=application/x-www-form-urlencoded                                  | served
            POST | Accept=*/*                                                                      | served
            POST | Origin=https://other Content-Type=application/json                              | The Origin
            POST | Origin=http://gateway Content-Type=application/json                             | The Origin
            POST | Origin=https://gateway:8443 Content-Type=application/json                       | The Origin
            POST | origin=null Content-Type=application/json                                       | The Origin
            GET  | Origin=https://other                                                            | The Origin
            GET  | Sec-Fetch-Site=same-site Sec-Fetch-Dest=image                                   | The Origin
            POST | Origin=https://gateway Content-Type=text/plain                                  | The Content-Type
            POST | Origin=https://gateway                                                          | The Content-Type
            POST | Sec-Fetch-Site=cross-site Sec-Fetch-Dest=document Content-Type=text/plain       | The Content-Type
            """)
    void aBrowserIsServedOnlyForThePanelsOwnPageAndAScriptAlways(String method, String headers, String expected) {
        KuraCall call = new KuraCall(
                method,
                URI.create("https://gateway/services/dmmshield/v1/stop"),
                Arrays.stream(headers.split(" "))
                        .map(header -> header.split("=", 2))
                        .collect(Collectors.toMap(header -> header[0], header -> List.of(header[1]))),
                InputStream.nullInputStream(),
                role -> true,
                Optional.empty(),
                Optional.empty());

        Response answer = call.answer(request -> new Response(200, Map.of(), "served"), "v1/stop");

        assertThat(answer.body()).contains(expected);
        assertThat(answer.status()).isEqualTo(expected.equals("served") ? 200 : 403);
    }
}
