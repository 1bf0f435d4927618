package org.drexplorer.study;

import java.util.List;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.lisa.LisaKind;

/** The kinds of target that a scenario can name. */
public final class Kinds {
    private static final List<TargetKind> ALL = List.of(new LisaKind());

    private Kinds() {}

    public static TargetKind of(SettingsReader settings) {
        List<String> names = ALL.stream().map(TargetKind::name).toList();
        return ALL.get(names.indexOf(settings.choice("target.kind", names)));
    }
}
