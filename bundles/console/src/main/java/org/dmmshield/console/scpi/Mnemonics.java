package org.dmmshield.console.scpi;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names as SCPI manuals write them: in {@code VOLTage[:DC]}, capitals are the short form and brackets are optional. */
final class Mnemonics {
    private static final Pattern SUFFIX_ONE = Pattern.compile("(?<=[A-Za-z])1(?=[:?]|$)");

    private Mnemonics() {}

    static Predicate<String> matcher(String notation) {
        String regex = notation.replaceAll("[*?]", "\\\\$0")
                .replaceAll("[a-z]+", "[$0]")
                .replace("[", "(?:")
                .replace("]", ")?");
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
    }

    /** The first of something, as in {@code SENSe1}, is the only one. Common commands take no suffix. */
    static String withoutSuffixOne(String header) {
        return header.startsWith("*") ? header : SUFFIX_ONE.matcher(header).replaceAll("");
    }

    /** Returns the form that answers use: {@code VOLT}. */
    static String shortest(String notation) {
        return notation.replaceAll("\\[[^\\]]*\\]|[a-z]", "");
    }
}
