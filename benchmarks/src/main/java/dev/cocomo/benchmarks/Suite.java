package dev.cocomo.benchmarks;

import java.util.List;

/** Measurements that share their set-up. */
@FunctionalInterface
public interface Suite {
    /** {@code quick} asks for smaller sizes and shorter runs. */
    List<Result> run(boolean quick) throws Exception;
}
