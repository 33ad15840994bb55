package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the texts of the built forms against what Kura's console can show, and against the manual. */
class FormTextsIT {
    private static final Path DOCS = Path.of("..", "..", "docs");

    static List<Form> forms() throws Exception {
        return Form.built();
    }

    /** The console escapes some texts twice, so that an apostrophe shows as an entity, and cuts a help text at a bar. */
    @ParameterizedTest
    @MethodSource("forms")
    void noTextHasACharacterThatTheConsoleGarbles(Form form) {
        assertThat(Stream.of("name", "description", "label").flatMap(attribute -> form.values("*", attribute)))
                .isNotEmpty()
                .noneMatch(text -> text.matches("(?s).*['\"<>&|].*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"GpioShield", "SimulatedShield", "Driver", "wire.DmmShield"})
    void theHeadingSaysWhereThePanelIs(String name) throws Exception {
        assertThat(Form.of("org.dmmshield." + name).values("OCD", "description"))
                .singleElement()
                .asString()
                .contains("/services/dmmshield/");
    }

    /** The console shows labels and never keys, so a reader cannot find a field by its key. */
    @ParameterizedTest
    @MethodSource("forms")
    void theManualGivesEveryLabel(Form form) throws Exception {
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> files = Files.list(DOCS)) {
            for (Path page : files.filter(Files::isRegularFile).toList()) {
                manual.append(Files.readString(page));
            }
        }

        assertThat(form.values("AD", "name").filter(label -> manual.indexOf("**" + label + "**") < 0))
                .as("labels that no page has in bold")
                .isEmpty();
    }
}
