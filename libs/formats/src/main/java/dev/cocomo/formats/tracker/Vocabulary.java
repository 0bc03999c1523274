package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.Column;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** Words that match in any letter case, and with or without accents, spaces and punctuation. */
record Vocabulary(Set<String> keys) {
    static final Vocabulary DONE = of("""
            Done, Closed, Complete, Completed, Finished, Released, Shipped, Delivered, Deployed, Merged,
            Listo, Lista, Hecho, Hecha, Finalizada, Finalizado, Terminado, Terminada, Completado, Completada, Cerrada,
            Cerrado, Resuelta, Resuelto,
            Terminé, Terminée, Terminé(e), Fini, Fait, Fermé, Fermée, Clos, Clôturé, Résolu, Résolue,
            Concluído, Concluída, Itens concluídos, Feito, Fechado, Fechada, Resolvido, Resolvida,
            Fertig, Erledigt, Geschlossen, Abgeschlossen, Gelöst""");

    static final Vocabulary OPEN = of("""
            To Do, New, Open, Opened, Reopened, Backlog, Triage, Selected for Development, In Progress, Indeterminate,
            Doing, Active, Blocked, On Hold, In Review, Review, Code Review, Testing, In Testing,
            Por hacer, Tareas por hacer, Abierta, Abierto, Reabierta, Reabierto, Pendiente, En curso, En progreso,
            En revisión,
            À faire, Nouveau, Ouvert, Ouverte, Rouvert, Rouverte, Réouvert, En cours, En cours de revue, En attente,
            A fazer, Tarefas pendentes, Itens pendentes, Pendente, Aberto, Aberta, Reaberto, Reaberta, Em andamento,
            Em progresso, Em análise,
            Zu erledigen, Aufgaben, Neu, Offen, Erneut geöffnet, Wiedereröffnet, In Arbeit, In Bearbeitung,
            Wird ausgeführt, Wird überprüft""");

    static final Vocabulary DROPPED = of("""
            Cancelled, Canceled, Aborted, Abandoned, Obsolete, Not Required, Not Needed, No Longer Needed,
            No Longer Required, Won't Do, Will Not Do, Won't Fix, Will Not Fix, Won't Implement, Not Doing, Duplicate,
            Duplicated, Not Planned, Removed, Withdrawn, Discarded, Dropped, Descoped, Out of Scope, Superseded,
            Cannot Reproduce, Can't Reproduce, Not Reproducible, Not a Bug, Not a Problem, Not an Issue, Invalid,
            Works as Designed, Working as Designed, Works as Intended, Works for Me, As Designed, By Design,
            Cancelada, Cancelado, Anulada, Anulado, Descartada, Descartado, Desestimada, Desestimado, Abortado,
            Abandonado, Obsoleta, Obsoleto, Duplicada, Duplicado, Duplicar, No se hará, No se realizará,
            No se solucionará, No se corregirá, No se puede reproducir, No reproducible, No aplica,
            Annulé, Annulée, Annulé(e), Abandonné, Abandonnée, Doublon, Dupliqué, Ne sera pas fait, Ne sera pas corrigé,
            Ne pas faire, Ne pas corriger, Impossible à reproduire, Non reproductible, Sans suite,
            Não será feito, Não vai ser feito, Não fazer, Não será corrigido, Não vai ser resolvido,
            Não é possível reproduzir, Não pode ser reproduzido, Impossível reproduzir,
            Abgebrochen, Storniert, Verworfen, Veraltet, Obsolet, Duplikat, Wird nicht gemacht, Wird nicht erledigt,
            Wird nicht behoben, Wird nicht umgesetzt, Nicht reproduzierbar, Kein Fehler""");

    /** Some workflows end in these, and others send work back through them. */
    static final Vocabulary REJECTED = of("""
            Rejected, Declined, Rechazada, Rechazado, Rejeté, Rejetée, Refusé, Refusée, Rejeitado, Rejeitada, Recusado,
            Abgelehnt""");

    /** As states these are open, but an issue that was closed for such a reason was not done. */
    static final Vocabulary GIVEN_UP = of("""
            Incomplete, Deferred, Later, Postponed, Cut, Moved, Stale, Expired, Timed Out, Auto Closed, Copied to Backlog,
            Incompleta, Incompleto, Incomplet, Unvollständig""");

    /** What exports write where there is no resolution. */
    static final Vocabulary UNRESOLVED = of("""
            Unresolved, Reopened, Sin resolver, No resuelta, Non résolu, Não resolvido, Nicht erledigt, Ungelöst""");

    static final Vocabulary SUBTASK = of("Subtask, Subtarea, Sous-tâche, Subtarefa, Unteraufgabe, Sub-bug");

    static final Vocabulary EPIC = of("Epic, Épica, Épico, Épopée, Feature, Initiative");

    static Vocabulary of(String commaSeparated) {
        return of(Fields.split(commaSeparated, ","));
    }

    static Vocabulary of(Collection<String> words) {
        return new Vocabulary(words.stream().map(Vocabulary::key).collect(Collectors.toUnmodifiableSet()));
    }

    /** A state may be nothing but a symbol. */
    static String key(String word) {
        String key = Column.unaccentedKeyOf(word);
        return key.isEmpty() ? word.strip() : key;
    }

    boolean has(String word) {
        return !word.isEmpty() && keys.contains(key(word));
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }
}
