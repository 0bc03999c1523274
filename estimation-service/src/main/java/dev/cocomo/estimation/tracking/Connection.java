package dev.cocomo.estimation.tracking;

import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.formats.tracker.Translator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A link to one tracker, as it is stored. Only {@link ConnectionView} leaves the service. */
record Connection(String id, Tracker tracker, String secret, Mapping mapping) {
    Translator translator() {
        return new Translator(tracker, mapping);
    }

    /** Our project for one of the tracker's. */
    Optional<String> project(String source) {
        return mapping.projects().entrySet().stream()
                .filter(pair -> Translator.spelling(pair.getKey()).equals(Translator.spelling(source)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The tracker's projects that go to one of ours. */
    List<String> sourcesOf(String project) {
        return mapping.projects().keySet().stream()
                .filter(source -> project.equals(mapping.projects().get(source)))
                .sorted()
                .toList();
    }

    IssueExport read(byte[] export, TableOptions options) {
        return IssueExport.read(export, tracker, mapping, options);
    }

    Connection withModulesRenamed(Map<String, String> newNames) {
        return new Connection(id, tracker, secret, mapping.withModulesRenamed(newNames));
    }

    @Override
    public String toString() {
        return "connection " + id;
    }
}
