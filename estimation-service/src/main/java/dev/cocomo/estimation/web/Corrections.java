package dev.cocomo.estimation.web;

import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Reading;
import dev.cocomo.formats.tracker.Role;
import dev.cocomo.formats.tracker.Scope;
import dev.cocomo.formats.tracker.Standing;
import dev.cocomo.formats.tracker.TooManyIssuesException;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The controls that correct how an export is read. Each sends one of the API's parameters, or nothing. */
public final class Corrections {
    private final @Nullable Reading reading;
    private final List<String> available;
    private final Map<String, List<String>> given;

    public record Select(String name, String label, List<Option> options) {}

    /** An empty value leaves the choice to the reader. */
    public record Option(String value, String text, boolean selected) {}

    public record StateRow(Reading.State state, Select select) {}

    private Corrections(@Nullable Reading reading, List<String> available, Map<String, List<String>> given) {
        this.reading = reading;
        this.available = available;
        this.given = given;
    }

    static Corrections of(Reading reading, Map<String, List<String>> given) {
        return new Corrections(reading, reading.availableColumns(), given);
    }

    static Corrections ofRefused(byte[] export, Map<String, List<String>> given) {
        try {
            return new Corrections(
                    null, IssueExport.columnsOf(export, TableOptions.from(name -> text(given, name))), given);
        } catch (InvalidInputException | TooManyIssuesException e) {
            return new Corrections(null, List.of(), given);
        }
    }

    static String text(Map<String, List<String>> given, String name) {
        return String.join("\n", given.getOrDefault(name, List.of())).strip();
    }

    public String text(String name) {
        return text(given, name);
    }

    public List<StateRow> states() {
        List<StateRow> rows = new ArrayList<>();
        for (Reading.State state : reading == null ? List.<Reading.State>of() : reading.states()) {
            List<Option> options = new ArrayList<>();
            for (Standing standing : Standing.values()) {
                String value = state.name() + "=" + Words.of(standing);
                boolean present = standing == state.standing();
                options.add(
                        new Option(present && !isGiven("state", value) ? "" : value, Formats.label(standing), present));
            }
            rows.add(new StateRow(state, new Select("state", state.name(), options)));
        }
        return rows;
    }

    /** Only the kinds in which there is something to choose. */
    public List<Select> scopes() {
        List<Select> selects = new ArrayList<>();
        for (Scope kind : Scope.values()) {
            String name = Words.of(kind);
            List<Reading.Choice> choices =
                    reading == null ? List.of() : reading.scopes().getOrDefault(kind, List.of());
            if (choices.stream().anyMatch(choice -> reading != null && choice.issues() < reading.issuesInFile())) {
                Stream<Option> options = choices.stream()
                        .map(choice -> option(
                                name,
                                choice.name(),
                                (choice.name() + " " + choice.title()).strip() + " (" + choice.issues() + ")"));
                selects.add(select(name, kind == Scope.SOURCE ? "Project" : Formats.label(kind), "All", options));
            }
        }
        return selects;
    }

    /** Only the points of a JSON export can be in another field. */
    public List<Select> columns() {
        List<Select> selects = new ArrayList<>();
        for (Role role : Role.values()) {
            List<String> taken = reading == null ? List.of() : reading.columns().getOrDefault(role, List.of());
            boolean fixed = available.isEmpty() || (reading != null && reading.json() && role != Role.POINTS);
            String prefix = Words.of(role) + "=";
            boolean named = text("column").lines().anyMatch(line -> line.startsWith(prefix));
            String found = taken.isEmpty() ? "Not found" : String.join(", ", taken);
            Stream<Option> options = Stream.concat(
                    available.stream().map(column -> option("column", prefix + column, column)),
                    Stream.of(option("column", prefix, "Do not read")));
            if (!fixed || !taken.isEmpty()) {
                selects.add(select(
                        "column",
                        Formats.label(role),
                        named || reading == null ? "Detect" : found,
                        fixed ? Stream.empty() : options));
            }
        }
        return selects;
    }

    public List<Select> spellings() {
        Stream<Option> trackers =
                Arrays.stream(Tracker.values()).map(tracker -> option("tracker", Words.of(tracker), tracker.title()));
        return List.of(
                select("tracker", "Tracker", "Detect", trackers),
                select(
                        "dateOrder",
                        "Dates",
                        "Detect",
                        Stream.of(option("dateOrder", "dmy", "Day first"), option("dateOrder", "mdy", "Month first"))),
                select(
                        "decimalMark",
                        "Decimal mark",
                        "Detect",
                        Stream.of(option("decimalMark", "point", "Point"), option("decimalMark", "comma", "Comma"))),
                select(
                        "partial",
                        "If it is cut off",
                        "Refuse it",
                        Stream.of(option("partial", "true", "Take what there is"))));
    }

    private static Select select(String name, String label, String unchosen, Stream<Option> options) {
        return new Select(
                name,
                label,
                Stream.concat(Stream.of(new Option("", unchosen, false)), options)
                        .toList());
    }

    private Option option(String name, String value, String text) {
        return new Option(value, text, isGiven(name, value));
    }

    private boolean isGiven(String name, String value) {
        return given.getOrDefault(name, List.of()).contains(value);
    }
}
