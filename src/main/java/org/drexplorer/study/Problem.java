package org.drexplorer.study;

import java.util.List;
import java.util.Map;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.jspecify.annotations.Nullable;

/**
 * The part of a scenario that takes time to work out, and that no control changes without a restart.
 *
 * @param given the keys as they were written
 * @param used every key with the value that was used, defaults too
 * @param help what each editable key of the target means
 */
public record Problem(
        Model model,
        @Nullable Table data,
        SmallStep smallStep,
        Settings given,
        Settings used,
        Map<String, String> help,
        List<String> warnings) {}
