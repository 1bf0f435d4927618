package org.drexplorer.ui.control;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.drexplorer.targets.Variable;
import org.drexplorer.ui.model.CurrentRun;

/** A menu of a target's variables, of which at least one is ticked. It starts with the featured ones. */
public final class ColumnMenu {
    private final SortedSet<Integer> columns = new TreeSet<>();

    /** Fills {@code menu} for each target that is opened. The log density, if offered, follows the variables. */
    public void attach(CurrentRun currentRun, MenuButton menu, boolean withLogDensity) {
        currentRun.onNewProblem(() -> {
            List<Variable> variables = currentRun.model().variables();
            columns.clear();
            columns.addAll(currentRun.model().featured());
            menu.getItems()
                    .setAll(IntStream.range(0, variables.size() + (withLogDensity ? 1 : 0))
                            .mapToObj(i -> item(
                                    i, i < variables.size() ? variables.get(i).name() : "log density"))
                            .toList());
        });
    }

    /** Fills {@code menu} with some of the columns of a table. */
    public void offer(MenuButton menu, List<String> names, List<Integer> offered, List<Integer> ticked) {
        columns.clear();
        columns.addAll(ticked);
        menu.getItems().setAll(offered.stream().map(i -> item(i, names.get(i))).toList());
    }

    private MenuItem item(int column, String name) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.setMnemonicParsing(false);
        item.setSelected(columns.contains(column));
        item.setOnAction(event -> {
            if (!columns.remove(column) || columns.isEmpty()) columns.add(column);
            item.setSelected(columns.contains(column));
        });
        return item;
    }

    public List<Integer> chosen() {
        return List.copyOf(columns);
    }
}
