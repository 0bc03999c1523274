package dev.cocomo.portfolio.totals;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The amounts that have a 10, 50 and 90 percent chance of being enough. */
@Schema(name = "PortfolioPercentiles")
public record Percentiles(double p10, double p50, double p90) {}
