package org.dmmshield.kura.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChannelFormTest {
    /** Kura's console escapes some texts twice, and cuts a help text at a bar. */
    @Test
    void noTextHasACharacterThatTheConsoleGarbles() {
        List<?> columns = (List<?>) new ChannelForm().getDescriptor();

        assertThat(columns)
                .isNotEmpty()
                .allSatisfy(column -> assertThat(column)
                        .usingRecursiveAssertion()
                        .allFieldsSatisfy(
                                field -> !(field instanceof String text && text.matches("(?s).*['\"<>&|].*"))));
    }
}
