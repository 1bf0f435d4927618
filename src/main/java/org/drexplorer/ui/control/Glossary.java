package org.drexplorer.ui.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drexplorer.io.Resources;

/** The terms of {@code resources/glossary.txt}, and where a text uses them. */
final class Glossary {
    record Term(String title, List<String> spellings, String text) {}

    /** A term in a text, from {@code start} up to {@code end}. */
    record Use(int start, int end, Term term) {}

    static final List<Term> TERMS = Arrays.stream(Resources.text("glossary.txt").split("\\R\\R"))
            .filter(block -> !block.startsWith("#"))
            .map(block -> block.lines().toList())
            .map(lines -> new Term(
                    lines.get(0),
                    List.of(lines.get(1).split(", ", -1)),
                    String.join(" ", lines.subList(2, lines.size()))))
            .toList();

    private static final Map<String, Term> BY_FORM = forms();

    /** The longest form comes first, so that "first stage" wins over "stage". */
    private static final Pattern ANY_FORM = Pattern.compile(BY_FORM.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining(
                    "|", "(?<![\\p{L}\\p{N}_'’])(?<!\\p{L}\\.)(?:", ")(?![\\p{L}\\p{N}_]|\\.\\p{L})")));

    private Glossary() {}

    private static Map<String, Term> forms() {
        Map<String, Term> forms = new HashMap<>();
        for (Term term : TERMS)
            for (String spelling : term.spellings()) {
                forms.put(spelling, term);
                if (!spelling.matches("[A-Za-z -]{4,}")) continue;
                String capital = spelling.substring(0, 1).toUpperCase(Locale.ROOT) + spelling.substring(1);
                for (String form : List.of(capital, spelling + "s", capital + "s")) forms.putIfAbsent(form, term);
            }
        return forms;
    }

    /** Every use of a term, in the order of the text. */
    static List<Use> uses(String text) {
        List<Use> uses = new ArrayList<>();
        Matcher found = ANY_FORM.matcher(text.replace('\u00a0', ' '));
        while (found.find())
            uses.add(new Use(found.start(), found.end(), Objects.requireNonNull(BY_FORM.get(found.group()))));
        return uses;
    }
}
