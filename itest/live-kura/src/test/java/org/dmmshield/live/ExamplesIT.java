package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the example graphs against the forms in the built package. */
class ExamplesIT {
    static List<Example> examples() throws IOException {
        return Example.all();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void ourComponentsHaveOnlyTheKeysOfTheirForms(Example example) throws Exception {
        List<Example.Part> ours = example.parts().stream()
                .filter(part -> part.factoryPid().startsWith("org.dmmshield"))
                .toList();

        assertThat(ours).isNotEmpty();
        for (Example.Part part : ours) {
            assertThat(Form.of(part.factoryPid()).keys())
                    .as("the form of %s", part)
                    .containsAll(part.formKeys());
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyComponentThatItNamesComesAlong(Example example) {
        Stream<String> inGraph = Stream.concat(
                Json.objects(example.topology(), "components").map(node -> Json.text(node, "pid")),
                Json.objects(example.topology(), "wires")
                        .flatMap(wire -> Stream.of(Json.text(wire, "emitter"), Json.text(wire, "receiver"))));
        Stream<String> inSettings = example.parts().stream()
                .flatMap(part -> Stream.of(part.value("shield"), part.value("driver.pid")))
                .filter(name -> !name.isEmpty());

        assertThat(example.parts())
                .extracting(Example.Part::pid)
                .containsAll(Stream.concat(inGraph, inSettings).toList());
    }

    /** Kura's defaults are Protobuf, and no way out of a stall at QoS 1. A message is encoded when it is queued. */
    @ParameterizedTest
    @MethodSource("publishing")
    void aPublisherBringsAConnectionThatSendsJsonAndRecoversFromAStall(Example example) {
        assertThat(example.publishers()).allSatisfy(publisher -> {
            Example.Part cloud = example.part(publisher.value("cloud.endpoint.service.pid"));
            Example.Part data = example.part(cloud.target("DataService"));

            assertThat(cloud.value("payload.encoding")).isEqualTo("simple-json");
            assertThat(data.value("in-flight-messages.congestion-timeout")).isEqualTo("10");
            assertThat(data.value("connect.auto-on-startup")).isEqualTo("true");
            assertThat(example.part(data.target("DataTransportService")).value("broker-url"))
                    .startsWith("mqtt://127.0.0.1:");
        });
    }

    static Stream<Example> publishing() throws IOException {
        return examples().stream().filter(example -> !example.publishers().isEmpty());
    }
}
