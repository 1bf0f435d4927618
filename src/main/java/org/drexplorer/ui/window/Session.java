package org.drexplorer.ui.window;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.stage.Window;
import org.drexplorer.common.Cores;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.view.Injector;
import org.jspecify.annotations.Nullable;

/**
 * Makes the shared objects of one window, and stops their threads when it closes. Only the code that opens a window holds
 * it: a controller is given the models that it needs.
 */
public final class Session {
    private final Injector injector = new Injector();

    Session(Window window, Scenario first, @Nullable SavedRun saved, FilePicker picker) {
        ExecutorService pool = Executors.newCachedThreadPool(Cores.daemons("background"));
        Dialogs dialogs = new Dialogs(window);
        Jobs jobs = new Jobs(pool, dialogs);
        Notice notice = injector.get(Notice.class);
        CurrentRun run = new CurrentRun(first, saved, pool, dialogs, jobs, notice, injector.get(InputFiles.class));
        injector.add(FilePicker.class, picker);
        injector.add(Dialogs.class, dialogs);
        injector.add(Jobs.class, jobs);
        injector.add(CurrentRun.class, run);
        injector.add(BackgroundWork.class, new BackgroundWork(pool, run, dialogs));
        // It must hear of a new target before any view does, so it is not left until it is first needed.
        injector.add(ProposalModel.class, new ProposalModel(run, jobs, notice));
    }

    /** The window's one instance of a {@link Shared} class. */
    public <T> T get(Class<T> type) {
        return injector.get(type);
    }

    void close() {
        get(CurrentRun.class).close();
        get(BackgroundWork.class).close();
    }
}
