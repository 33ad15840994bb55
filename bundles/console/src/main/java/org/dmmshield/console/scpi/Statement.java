package org.dmmshield.console.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;

/** One command of a line, taken apart. */
record Statement(String header, List<Parameter> parameters) {
    private static final Pattern FORM = Pattern.compile("([:*]?[A-Za-z][\\w:]*+\\??)(?:\\s++(.*))?", Pattern.DOTALL);
    private static final Pattern QUERY = Pattern.compile("\\S*\\?");

    /** Returns the commands of a line. */
    static List<String> split(String line) {
        return splitOutsideQuotes(line, ';').stream()
                .filter(text -> !text.isEmpty())
                .toList();
    }

    static boolean isQuery(String text) {
        return QUERY.matcher(text).lookingAt();
    }

    static Statement parse(String text) throws CommandRefusal {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new CommandRefusal(ErrorCode.SYNTAX, "A command is a header, then a space, then its parameters.");
        }
        List<Parameter> parameters = new ArrayList<>();
        if (parts.group(2) != null) {
            for (String parameter : splitOutsideQuotes(parts.group(2), ',')) {
                if (parameter.isEmpty()) {
                    throw new CommandRefusal(ErrorCode.MISSING_PARAMETER, "Nothing stands beside a comma.");
                }
                parameters.add(new Parameter(parameter));
            }
        }
        return new Statement(parts.group(1), parameters);
    }

    private static List<String> splitOutsideQuotes(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '"' || next == '\'') {
                quote = next;
            } else if (next == separator) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }
}
