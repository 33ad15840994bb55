package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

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
            assertThat(formKeys(part.factoryPid())).as("the form of %s", part).containsAll(part.formKeys());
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

    private static List<String> formKeys(String pid) throws Exception {
        Archive dp = Archive.of(Release.built().bytes());
        List<String> keys = new ArrayList<>();
        for (String bundle : dp.manifest().getEntries().keySet()) {
            byte[] form = Archive.of(dp.entries().get(bundle)).entries().get("OSGI-INF/metatype/" + pid + ".xml");
            if (form != null) {
                NodeList attributes = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(form))
                        .getElementsByTagName("AD");
                for (int i = 0; i < attributes.getLength(); i++) {
                    keys.add(((Element) attributes.item(i)).getAttribute("id"));
                }
            }
        }
        assertThat(keys).as("the form of %s", pid).isNotEmpty();
        return keys;
    }
}
