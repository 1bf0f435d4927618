package org.drexplorer.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.LiteralEquation4;
import org.drexplorer.mcmc.Streams;
import org.junit.jupiter.api.Test;

class WorkedCellTest {
    private static final Scenario MOUNTAINS = ScenarioFile.open("mountains");

    @Property(tries = 200, seed = "1")
    void everyCellIsEquation4AndTheProductOfItsRatios(@ForAll long seed) {
        UniformRandomProvider random = Streams.of(seed, 0);
        Sandbox sandbox = new Sandbox(
                MOUNTAINS.model(), random.doubles(7, -0.15, 0.15).boxed().toList());
        Excursion excursion = sandbox.excursion(MOUNTAINS.tuning()).excursion();
        WorkedTable table = new WorkedTable(excursion);
        long touched = 0;
        for (int j = 1; j <= 6; j++) {
            for (int i = 0; i < j; i++) {
                WorkedCell cell = WorkedCell.of(table, i, j);
                assertEquals(
                        LiteralEquation4.alpha(
                                excursion.proposal(), excursion.path().subList(i, j + 1)),
                        cell.alpha(),
                        1e-8);
                if (!Double.isNaN(cell.alpha()))
                    assertEquals(
                            cell.alpha(),
                            Math.min(
                                    1,
                                    Math.exp(cell.likelihood().log()
                                            + cell.proposal().log()
                                            + cell.rejection().log())),
                            1e-8);
                if (table.logF(i, j) > Double.NEGATIVE_INFINITY || table.logR(i, j) > Double.NEGATIVE_INFINITY)
                    touched++;
            }
        }
        assertEquals(touched, table.cells(6));
    }

    @Test
    void aZeroNamesTheCellThatCausedIt() {
        WorkedTable table = new WorkedTable(new Sandbox(MOUNTAINS.model(), List.of(0.0, 0.2, 0.1, 0.15))
                .excursion(MOUNTAINS.tuning())
                .excursion());
        assertTrue(WorkedCell.of(table, 0, 3).explanation().startsWith("Zero: the cell 3→2 to the right has α = 1"));
        assertTrue(WorkedCell.of(table, 1, 3).explanation().startsWith("Unreachable: the cell 1→2 above has α = 1"));
    }
}
