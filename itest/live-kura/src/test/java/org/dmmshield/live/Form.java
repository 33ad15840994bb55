package org.dmmshield.live;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A form, as the built package holds it. */
record Form(Document xml) {
    static List<Form> built() throws Exception {
        Archive dp = Archive.of(Release.built().bytes());
        List<Form> forms = new ArrayList<>();
        for (String bundle : dp.manifest().getEntries().keySet()) {
            for (Map.Entry<String, byte[]> file :
                    Archive.of(dp.entries().get(bundle)).entries().entrySet()) {
                if (file.getKey().matches("OSGI-INF/metatype/.+\\.xml")) {
                    forms.add(new Form(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(file.getValue()))));
                }
            }
        }
        return forms;
    }

    static Form of(String pid) throws Exception {
        return built().stream()
                .filter(form -> form.pid().equals(pid))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The package has no form " + pid));
    }

    String pid() {
        return values("OCD", "id").findFirst().orElseThrow();
    }

    List<String> keys() {
        return values("AD", "id").toList();
    }

    /** Returns one attribute of every element with this tag. The tag {@code *} means all. */
    Stream<String> values(String tag, String attribute) {
        NodeList elements = xml.getElementsByTagName(tag);
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> ((Element) elements.item(i)).getAttribute(attribute));
    }

    @Override
    public String toString() {
        return pid();
    }
}
