package dev.cocomo.benchmarks.command;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Server;
import java.util.ArrayList;
import java.util.List;

/** How long the server takes to start. */
public final class ServeSuite implements Suite {
    @Override
    public List<Result> run(boolean quick) throws Exception {
        List<Server> started = new ArrayList<>();
        double ready = Timing.seconds(() -> started.add(new Server()));
        started.get(0).close();
        return List.of(Result.under("`./cocomo serve` on empty data, until ready", ready, "s", 15));
    }
}
