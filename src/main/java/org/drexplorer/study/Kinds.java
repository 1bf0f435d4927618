package org.drexplorer.study;

import java.util.List;
import java.util.Optional;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.formula.FormulaKind;
import org.drexplorer.targets.lisa.BinariesKind;
import org.drexplorer.targets.lisa.LisaKind;
import org.drexplorer.targets.outside.JavaKind;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.drexplorer.targets.periodic.PeriodicKind;
import org.drexplorer.targets.toy.Banana;
import org.drexplorer.targets.toy.Comb;
import org.drexplorer.targets.toy.Islands;
import org.drexplorer.targets.toy.Mountains;

/** The kinds of target that a scenario can name. */
public final class Kinds {
    private static final List<TargetKind> ALL = List.of(
            new LisaKind(),
            new BinariesKind(),
            new Mountains(),
            new Comb(),
            new Islands(),
            new Banana(),
            new FormulaKind(),
            new PeriodicKind(),
            new UmBridgeKind(),
            new JavaKind(Optional.empty()));

    private Kinds() {}

    public static TargetKind of(SettingsReader settings) {
        List<String> names = ALL.stream().map(TargetKind::name).toList();
        return ALL.get(names.indexOf(settings.choice("target.kind", names)));
    }

    /** The kinds that analyse a data file. */
    public static List<TargetKind> withData() {
        return ALL.stream().filter(kind -> kind.dataFormat().isPresent()).toList();
    }
}
