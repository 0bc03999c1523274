package dev.cocomo.estimation.tracking;

import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.TooManyIssuesException;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.formats.tracker.Translator;
import dev.cocomo.kit.problem.RefusedException;
import java.util.Map;

/** A link to one tracker, as it is stored. Only {@link ConnectionView} leaves the service. */
record Connection(String id, Tracker tracker, String secret, Mapping mapping) {
    Translator translator() {
        return new Translator(id, tracker, mapping);
    }

    IssueExport read(byte[] export, TableOptions options) {
        try {
            return new IssueExport(tracker, mapping, export, options);
        } catch (TooManyIssuesException e) {
            throw RefusedException.tooLarge(String.valueOf(e.getMessage()));
        }
    }

    Connection withModulesRenamed(Map<String, String> newNames) {
        return new Connection(id, tracker, secret, mapping.withModulesRenamed(newNames));
    }

    @Override
    public String toString() {
        return "connection " + id;
    }
}
