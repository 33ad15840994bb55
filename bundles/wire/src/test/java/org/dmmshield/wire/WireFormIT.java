package org.dmmshield.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dmmshield.support.MeasuringSetting;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** An annotation cannot be generated from the table of settings, so this holds the built form to it. */
class WireFormIT {
    @Test
    void theFormHasEverySettingAsTheTableDeclaresIt() throws Exception {
        Element form = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(getClass().getResourceAsStream("/OSGI-INF/metatype/" + ShieldWireComponent.PID + ".xml"))
                .getDocumentElement();

        List<List<Object>> fields = children(form, "AD").stream()
                .filter(field -> !List.of("shield", "mode").contains(field.getAttribute("id")))
                .map(field -> List.<Object>of(
                        field.getAttribute("id"),
                        field.getAttribute("name"),
                        field.getAttribute("description"),
                        field.getAttribute("default"),
                        children(field, "Option").stream()
                                .map(option -> option.getAttribute("value"))
                                .sorted()
                                .toList()))
                .toList();

        assertThat(fields)
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(MeasuringSetting.values())
                        .map(setting -> List.<Object>of(
                                setting.key(),
                                setting.label(),
                                setting.help(),
                                setting.fallback().orElse(""),
                                setting.choices().stream().sorted().toList()))
                        .toList());
    }

    private static List<Element> children(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
