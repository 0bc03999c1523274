package dev.cocomo.portfolio.ledger;

/** Something worked out from rows that can be kept up to date one row at a time. */
public interface Aggregate {
    /** Counts a row in when {@code sign} is 1, and takes it out again, leaving no trace, when it is -1. */
    void count(Row row, int sign);

    /** Makes an empty aggregate. Equal recipes must make equal ones, since the ledger keeps one for each. */
    @FunctionalInterface
    interface Recipe<A extends Aggregate> {
        A create();
    }
}
