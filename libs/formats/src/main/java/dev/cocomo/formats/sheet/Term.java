package dev.cocomo.formats.sheet;

import java.util.List;

/** The ideas that headings of quantities are made of, each with the words for it. A word may stand for several. */
public enum Term {
    LINES("lines line sloc slocs loc locs esloc asloc ncloc ncss dsi lsloc lloc psloc ploc statements zeilen lignes"
            + " lineas linhas"),
    CODE("code source sloc slocs loc locs esloc asloc ncloc ncss dsi lsloc lloc psloc ploc codigo"),
    /** Public archives put thousands of lines under this word too. */
    LOC("loc"),
    SIZE("size sizes groesse grosse umfang taille tamano tamanho"),
    FUNCTION(
            "function functional fp fps ufp ufps ufc uufp afp afps cfp cfps cosmic ifpug nesma pf fonction funcion funcao"
                    + " usecase usecases ucp ucps uucp uucps uucw"),
    POINTS("points point pts fp fps ufp ufps ufc uufp afp afps cfp cfps pf puntos pontos ucp ucps uucp uucps uucw"),
    STORY("story"),
    RAW("raw unadjusted unadj nonadjust nonajust nonadjusted ufp ufps ufc uufp brutos uucp uucps uucw"),
    ADJUSTED("adjusted adjust ajust adj afp afps ajustados"),
    COSMIC("cosmic cfp cfps"),
    USE_CASE("usecase usecases ucp ucps uucp uucps uucw"),
    /** The use cases' own part of their points. */
    WITHOUT_ACTORS("uucw"),
    LOGICAL("logical lsloc lloc ncss statements"),
    PHYSICAL("physical phys psloc ploc ncloc"),
    NEW("new added"),
    ADAPTED("adapted reused asloc"),
    EQUIVALENT("equivalent equiv effective esloc"),
    TOTAL("total"),
    ACTUAL("actual actuals act real final spent worked ist reel reelle"),
    ESTIMATED("estimated estimate est planned plan budget budgeted predicted forecast expected likely initial"
            + " soll geplant estime estimee prevu prevue"),
    THOUSAND("k kilo thousand thousands 1000 1000s 000 000s x1000"),
    EFFORT("effort efforts eff aufwand esfuerzo esforco"),
    SCHEDULE("schedule duration durations length tdev elapsed calendar dauer duree duracion duracao"),
    RATE("rate rates salary wage satz taux tarif tarifa tjm"),
    MONEY("cost price dollars euros"),
    PERSON("person personen fte man staff work labor labour pm pms mm sm ph pd md"),
    HOUR("hours hour hourly hrs hr h ph stunden heures horas stunde heure horaire hora"),
    DAY("days day daily pd md tage jours dias tages jour journalier tjm dia diaria"),
    WEEK("weeks week weekly wk wks wochen woche semaine semaines semana semanas"),
    MONTH("months month monthly mo pm pms mm sm monate mois meses monat monats mensuel mensual"),
    YEAR("years year yearly annual annum yr yrs jahr jahres annuel anual"),
    PER("per pro par por"),
    PERCENT("percent pct"),
    FRACTION("fraction"),
    EI("ei inputs input"),
    EO("eo outputs output"),
    EQ("eq inquiries inquiry enquiries enquiry queries query"),
    ILF("ilf ilfs"),
    EIF("eif eifs elf"),
    LOW("low simple"),
    AVERAGE("average avg medium"),
    HIGH("high complex"),
    /** Words that change nothing, and that a heading's terms therefore leave out. */
    FILLER("of in de the project dev development delivered count counts number num no approx summary time external"
            + " complexity"),
    /** Marks a heading that has some other word too. */
    UNKNOWN("");

    private final String words;

    Term(String words) {
        this.words = words;
    }

    List<String> words() {
        return words.isEmpty() ? List.of() : List.of(words.split(" "));
    }
}
