/** A row for each project, and aggregates that are kept up to date as rows change. */
package dev.cocomo.portfolio.ledger;
