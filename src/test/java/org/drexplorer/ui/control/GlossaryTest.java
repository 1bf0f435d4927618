package org.drexplorer.ui.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.Resources;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlArray;

class GlossaryTest {
    /** A Greek letter, a name with a subscript, a lone small letter that is not a word, Na, Nb, or an acronym. */
    private static final Pattern SYMBOL = Pattern.compile("\\p{IsGreek}[₀-₉]*|\\p{L}[₀-₉]+|\\b\\p{L}_\\w+"
            + "|(?<![\\p{L}\\p{N}'’])(?:[b-df-z]|N[ab]|[A-Z]{2,})(?![\\p{L}\\p{N}])");

    private static List<String> unexplained(String text) {
        List<Glossary.Use> uses = Glossary.uses(text);
        return SYMBOL.matcher(text)
                .results()
                .filter(symbol ->
                        uses.stream().noneMatch(use -> use.start() <= symbol.start() && symbol.end() <= use.end()))
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void everySymbolOfTheBuiltInLessonsHasAnEntry() {
        for (String name : Lesson.BUILT_IN) {
            TomlArray pages =
                    Toml.parse(Resources.text("lessons/" + name + ".toml")).getArrayOrEmpty("lesson.page");
            List<Object> prose = new ArrayList<>();
            for (int i = 0; i < pages.size(); i++) {
                for (String key : List.of("text", "question", "explanation"))
                    prose.add(pages.getTable(i).getString(key, () -> ""));
                prose.addAll(pages.getTable(i).getArrayOrEmpty("choices").toList());
            }
            String text = prose.toString().replaceAll("\\{[^}]*}", "0").replaceAll("\\s+", " ");
            assertTrue(text.length() > 100, name);
            assertEquals(List.of(), unexplained(text), name);
        }
    }

    @Test
    void aSymbolWithoutAnEntryIsNoticed() {
        assertEquals(List.of("ξ", "y₃", "q_c", "k", "HMC"), unexplained("It's α₁, ξ, y₁, y₃, q_a, q_c, k, w and HMC."));
    }

    @Test
    void theLongestSpellingWinsAndOnlyWholeWordsMatch() {
        assertEquals(
                List.of("First try (y₁)", "Mode", "Eq. 4", "R-hat"),
                Glossary.uses("The first stage of a model, e.g. Modes, by Eq. 4 and not Eq. 41, or R-hat.").stream()
                        .map(use -> use.term().title())
                        .toList());
    }

    @Test
    void everySpellingLeadsToItsOwnEntry() {
        for (Glossary.Term term : Glossary.TERMS) {
            assertTrue(term.text().endsWith("."), term.title());
            for (String spelling : term.spellings())
                assertEquals(List.of(new Glossary.Use(0, spelling.length(), term)), Glossary.uses(spelling));
        }
    }
}
