/** Builds the live ledger from the topics, and tells listeners of changes. */
package dev.cocomo.portfolio.feed;
