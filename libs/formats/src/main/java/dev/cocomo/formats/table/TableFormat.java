package dev.cocomo.formats.table;

/** The kinds of file that hold a table. CSV stands for any separator but the tab. */
public enum TableFormat {
    CSV,
    TSV,
    XLSX,
    ODS,
    ARFF
}
