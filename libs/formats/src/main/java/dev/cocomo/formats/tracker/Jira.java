package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jira Cloud and Data Center. The source is the project key. */
final class Jira implements Dialect {
    static final Pattern KEY = Pattern.compile("[A-Za-z][A-Za-z0-9_]*+-\\d++");

    static final String POINTS_FIELDS = "Story Points, Story point estimate, Puntos de historia,"
            + " Estimación de puntos de historia, Points d'effort, Estimation des points d'effort, Pontos da história,"
            + " Pontos de história, Estimativa de pontos da história, Story Point-Schätzung, Story-Punkte";
    static final String EPIC_FIELDS = "Epic Link, Enlace de épica, Enlace a épica, Lien d'épopée, Lien de l'épopée,"
            + " Lien Epic, Link do épico, Ligação do épico, Epic-Verknüpfung, Parent Link";

    /** The sums over subtasks are headed with a capital sigma, which keeps them apart from the time spent. */
    private static final Headings HEADINGS = Headings.of("""
            id: Issue id, Work item id, ID de la incidencia, ID de incidencia, ID de la actividad, ID de ticket
            id: ID du ticket, ID de la demande, ID da item, ID do item, ID da pendência, Vorgangs-ID
            key: Issue key, Work item key, Clave de incidencia, Clave de la incidencia, Clave de actividad
            key: Clé de ticket, Clé du ticket, Clé de la demande, Chave da item, Chave do item, Chave da pendência
            key: Vorgangsschlüssel, Key, Clave, Clé, Chave, Schlüssel
            title: Summary, Resumen, Résumé, Resumo, Zusammenfassung
            type: Issue Type, Work type, Tipo de Incidencia, Tipo de actividad, Type de ticket, Type de demande
            type: Tipo de item, Tipo de pendência, Vorgangstyp
            state: Status, Estado, État, Statut, Situação
            category: Status Category, Categoría de estado, Catégorie d'état, Categoria do status, Statuskategorie
            resolution: Resolution, Resolución, Resolução, Lösung
            seconds: Time Spent, Tiempo trabajado, Tiempo empleado, Tiempo invertido, Temps consacré, Temps passé
            seconds: Tempo gasto, Benötigte Zeit, Aufgewendete Zeit, Gebuchte Zeit
            created: Created, Creada, Creado, Création, Créé, Criado, Erstellt
            resolved: Resolved, Resuelta, Resuelto, Résolu, Résolue, Resolvido, Erledigt, Gelöst, Resolution date
            updated: Updated, Actualizada, Actualizado, Mise à jour, Atualizado(a), Atualizado, Aktualisiert
            parent: Parent id, Parent, Principal, ID principal, ID parent, ID du parent, Pai, ID do pai, ID pai
            parent: Übergeordnet, Übergeordnete ID, Übergeordnetes Element
            labels: Components, Component/s, Componentes, Componente(s), Composants, Komponenten, Komponente
            labels: Labels, Etiquetas, Étiquettes, Categorias, Rótulos, Stichwörter
            version: Fix versions, Fix Version/s, Versiones corregidas, Versión(es) Correctora(s), Versions corrigées
            version: Version(s) corrigée(s), Versões corrigidas, Versões de correção, Lösungsversionen, Lösungsversion
            parent: Parent key, Clave principal, Clé parent, Chave pai, Übergeordneter Schlüssel
            points: %s
            parent: %s""".formatted(custom(POINTS_FIELDS), custom(EPIC_FIELDS)));

    private static final List<String> PARENT_TITLES =
            List.of("Parent summary", "Epic Link Summary", "Epic Link Zusammenfassung");
    /** A workflow that sets no resolution leaves this as the only sign of when an issue was finished. */
    private static final List<String> CATEGORY_CHANGED = List.of(
            "Status Category Changed",
            "Categoría de estado modificada",
            "Catégorie d'état modifiée",
            "Categoria do status alterada",
            "Statuskategorie geändert");

    private static final Vocabulary PARENT_CHANGES = Vocabulary.of("Parent, IssueParentAssociation, " + EPIC_FIELDS);

    /** Each name as a custom field, and as it is headed by tools that drop the brackets. */
    private static String custom(String names) {
        return names.replaceAll("\\s*([^,]+)", "($1), $1");
    }

    @Override
    public Headings headings() {
        return HEADINGS;
    }

    @Override
    public boolean wrote(Header header) {
        // A table of one's own may have a key and a status too, but it calls its points just that.
        boolean named = header.hasAny(HEADINGS.of(Role.ID))
                || (header.hasAny(HEADINGS.of(Role.KEY)) && !header.hasAny("points", "hours"));
        return named && header.hasAny(HEADINGS.of(Role.STATE));
    }

    @Override
    public Function<Row, Optional<Issue>> rows(Layout layout) {
        layout.require(Role.ID, Role.KEY);
        layout.require(Role.STATE);
        List<Column> categoryChanged = layout.header().named(CATEGORY_CHANGED);
        List<Column> parentTitles = layout.header().named(PARENT_TITLES);
        Map<String, Boolean> subtaskTypes = new HashMap<>();
        return row -> {
            String key = layout.text(row, Role.KEY);
            String source = layout.has(Role.SOURCE) ? layout.text(row, Role.SOURCE) : projectOf(key);
            Issue issue = layout.issue(row, source, layout.has(Role.ID) ? layout.id(row, Role.ID) : key);
            issue.subtask = subtaskTypes.computeIfAbsent(issue.type, Vocabulary.SUBTASK::has);
            issue.parent = parent(row, layout, source, Layout.text(row, parentTitles));
            if (issue.resolved == null) {
                issue.resolved = layout.day(row, categoryChanged);
            }
            return Optional.of(issue);
        };
    }

    /** The columns give an id, a key or both. A subtask's parent comes before any epic link. */
    private static @Nullable Link parent(Row row, Layout layout, String source, String title) {
        String id = "";
        String key = "";
        for (Column column : layout.of(Role.PARENT)) {
            String value = Layout.id(row.value(column).orElse(""));
            boolean isId = Layout.isDigits(value);
            if (isId && id.isEmpty() && key.isEmpty()) {
                id = value;
            } else if (!isId && key.isEmpty() && (id.isEmpty() || !column.name().endsWith(")"))) {
                key = value;
            }
        }
        return id.isEmpty() && key.isEmpty() ? null : link(source, id, key, title);
    }

    static Link link(String source, String id, String key, String title) {
        return new Link((!key.isEmpty() && KEY.matcher(key).matches()) ? projectOf(key) : source, id, key, title);
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("Done", "Closed", "Resolved", "Fixed");
    }

    @Override
    public boolean wrote(JsonNode issue) {
        return issue.has("key") && issue.has("fields");
    }

    @Override
    public Optional<Issue> exported(JsonNode issue, Map<Role, String> chosen) {
        if (!issue.path("fields").has("status")) {
            throw new InvalidInputException("fields.status", "is missing; ask Jira for all fields");
        }
        return Optional.of(issue(issue, chosen));
    }

    @Override
    public Map<Role, String> fields(JsonNode first) {
        return Headings.single("""
                id: id
                key: key
                type: issuetype
                state: status
                category: status.statusCategory
                resolution: resolution
                seconds: timespent
                created: created
                resolved: resolutiondate
                updated: updated
                parent: parent
                labels: components and labels
                version: fixVersions""");
    }

    @Override
    public List<Integer> usualCaps(boolean json) {
        return json ? List.of(50, 100, 1_000) : List.of(1_000, 10_000);
    }

    /** Any event that carries the issue will do, and Jira Automation sends the issue with no event around it. */
    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, Map<Role, String> chosen, Instant now) {
        String event = Fields.text(payload.path("webhookEvent"));
        JsonNode json = wrote(payload) ? payload : payload.path("issue");
        // A comment's event has only a few of the issue's fields.
        boolean whole = json.path("fields").has("status") && json.path("fields").has("updated");
        if (!whole && !event.startsWith("jira:issue_")) {
            return List.of();
        }
        Issue issue = issue(json, chosen);
        Instant updated = Fields.time(json.path("fields"), "updated");
        long sent = payload.path("timestamp").asLong(0);
        if (event.equals("jira:issue_deleted")) {
            return List.of(Notice.gone(issue, Fields.later(updated, sent == 0 ? now : Instant.ofEpochMilli(sent))));
        }
        List<Notice> notices = new ArrayList<>(List.of(Notice.changed(issue, updated, sent)));
        for (JsonNode change : payload.path("changelog").path("items")) {
            String field = Fields.text(change.path("field"));
            String formerSource = projectOf(Fields.text(change.path("fromString")));
            if (field.equals("Key") && !formerSource.equals(issue.source())) {
                notices.add(Notice.gone(new Issue(formerSource, issue.id()), updated));
            } else if (field.equals("labels")) {
                issue.formerLabels = Fields.split(Fields.text(change.path("fromString")), " ");
            } else if (PARENT_CHANGES.has(field) && issue.parent == null) {
                // Only here does Data Center give the id of an issue's epic.
                String id = Fields.text(change.path("to"));
                issue.parent = id.isEmpty() ? null : link(issue.source(), id, Fields.text(change.path("toString")), "");
                issue.says(Role.PARENT, true);
            }
        }
        return notices;
    }

    private static Issue issue(JsonNode json, Map<Role, String> chosen) {
        JsonNode fields = json.path("fields");
        String key = Fields.text(json.path("key"));
        String project = Fields.text(fields.path("project").path("key"));
        Issue issue = new Issue(project.isEmpty() ? projectOf(key) : project, Fields.text(json.path("id")));
        issue.key = key;
        issue.title = Fields.text(fields.path("summary"));
        issue.type = Fields.name(fields.path("issuetype"));
        issue.subtask = fields.path("issuetype").path("subtask").asBoolean(false);
        issue.labels = Fields.joined(Fields.names(fields.path("components")), Fields.names(fields.path("labels")));
        issue.versions = Fields.names(fields.path("fixVersions"));
        issue.hours = Fields.hoursOfSeconds(fields, "timespent");
        Fields.date(issue, fields, "created", "resolutiondate", "updated");
        JsonNode status = fields.path("status");
        issue.status = new Status(
                Fields.name(status),
                Fields.text(status.path("statusCategory").path("key")),
                Fields.name(fields.path("resolution")),
                issue.resolved != null,
                List.of());
        if (issue.resolved == null) {
            issue.resolved = Fields.day(fields, "statuscategorychangedate");
        }
        JsonNode parent = fields.path(fields.hasNonNull("parent") ? "parent" : "epic");
        if (parent.hasNonNull("id")) {
            String title = Fields.text(parent.path("fields").path("summary"), parent.path("summary"));
            issue.parent = link(issue.source(), Fields.text(parent.path("id")), Fields.text(parent.path("key")), title);
        }
        String pointsField = Objects.requireNonNullElse(chosen.get(Role.POINTS), "");
        issue.points = Fields.number(fields, pointsField);
        issue.custom = CustomFields.of(fields);
        issue.says(Role.POINTS, fields.has(pointsField));
        issue.says(Role.HOURS, fields.has("timespent"));
        issue.says(Role.PARENT, issue.parent != null);
        issue.says(Role.LABELS, fields.has("labels") || fields.has("components"));
        issue.says(Role.RESOLUTION, fields.has("resolution"));
        return issue;
    }

    private static String projectOf(String issueKey) {
        return issueKey.substring(0, Math.max(0, issueKey.lastIndexOf('-')));
    }
}
