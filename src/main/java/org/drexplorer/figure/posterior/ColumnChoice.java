package org.drexplorer.figure.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;
import org.drexplorer.figure.Tex;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Variable;

/** The columns that an author asks for, and the labels for those that are drawn. Either list may be empty. */
public record ColumnChoice(List<String> names, List<String> labels) {
    public static final String COLUMNS = "--columns";
    public static final String LABELS = "--labels";
    public static final ColumnChoice USUAL = new ColumnChoice(List.of(), List.of());

    private static final int MOST_SHOWN = 12;

    public ColumnChoice {
        labels.forEach(Tex::check);
    }

    /** Reads the texts of the command's options, by their names. */
    public static ColumnChoice of(Map<String, String> options) {
        return new ColumnChoice(items(options.getOrDefault(COLUMNS, "")), items(options.getOrDefault(LABELS, "")));
    }

    /** The text of {@link #COLUMNS} for these names, with backslashes where they would otherwise be misread. */
    public static String list(List<String> names) {
        String plain = String.join(",", names);
        return items(plain).equals(names)
                ? plain
                : names.stream()
                        .map(name -> name.replaceAll("[\\\\,$(){}\\[\\]]", "\\\\$0"))
                        .collect(Collectors.joining(","));
    }

    /** A comma within brackets or a pair of dollars, as in theta[1,2], belongs to its item. */
    private static List<String> items(String list) {
        if (list.isBlank()) return List.of();
        List<String> items = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int k = 0; k < list.length(); k++) {
            char c = list.charAt(k);
            if (c == '\\') k++;
            else if (c == '$') k = Math.max(k, list.indexOf('$', k + 1));
            else if ("([{".indexOf(c) >= 0) depth++;
            else if (")]}".indexOf(c) >= 0) depth--;
            else if (c == ',' && depth <= 0) {
                items.add(list.substring(from, k).strip());
                from = k + 1;
            }
        }
        items.add(list.substring(from).strip());
        return items;
    }

    /** The parameters of a target that are drawn. */
    public List<Integer> among(Model model) {
        List<String> known = model.variables().stream().map(Variable::name).toList();
        return among(
                known,
                model.featured(),
                IntStream.range(0, known.size()).boxed().toList());
    }

    /** The columns that are drawn: the usual ones if none is named, and {@code all} for that word. */
    List<Integer> among(List<String> known, List<Integer> usual, List<Integer> all) {
        if (names.isEmpty()) return usual;
        List<Integer> chosen = isAll(known) ? all : named(known);
        if (chosen.size() > MOST_SHOWN)
            throw new BadInput("the limit is " + MOST_SHOWN + " columns in a figure, and these are " + chosen.size());
        return chosen;
    }

    /** The rows of a table, which has room for every column. */
    List<Integer> rows(List<String> known) {
        return names.isEmpty() || isAll(known)
                ? IntStream.range(0, known.size()).boxed().toList()
                : named(known);
    }

    private boolean isAll(List<String> known) {
        return names.equals(List.of("all")) && !known.contains("all");
    }

    private List<Integer> named(List<String> known) {
        List<String> meant = names.stream()
                .map(name -> known.contains(name) ? name : name.replaceAll("\\\\(\\W)", "$1"))
                .toList();
        for (String name : meant) {
            if (known.contains(name)) continue;
            String near = Spelling.suggest(name, known);
            throw new BadInput("there is no column '" + name + "'"
                    + (near.isEmpty() && known.size() <= MOST_SHOWN
                            ? "; there are " + String.join(", ", known)
                            : near));
        }
        return meant.stream().distinct().map(known::indexOf).toList();
    }

    /** The k-th of so many quantities. Its label, if it has one, replaces its symbol and its unit. */
    Quantity labelled(Quantity own, int k, int shown) {
        if (labels.size() > shown)
            throw new BadInput(
                    LABELS,
                    "gives " + Numbers.count(labels.size(), "label") + " for " + Numbers.count(shown, "column"));
        return k >= labels.size() || labels.get(k).isEmpty()
                ? own
                : new Quantity(Tex.tied(labels.get(k)), "", own.meaning(), own.origin());
    }

    /** The variables, with labels on those that are shown. */
    List<Variable> labelled(List<Variable> variables, List<Integer> shown) {
        List<Variable> all = new ArrayList<>(variables);
        for (int k = 0; k < shown.size(); k++) {
            Variable own = variables.get(shown.get(k));
            Quantity quantity = labelled(own.quantity(), k, shown.size());
            all.set(
                    shown.get(k),
                    new Variable(own.parameter(), quantity, own.start(), own.step(), own.truth(), own.view()));
        }
        return all;
    }
}
