package dev.cocomo.model.risk;

/** The six kinds of risk in Madachy's Expert COCOMO. */
public enum RiskCategory {
    SCHEDULE,
    PRODUCT,
    PERSONNEL,
    PROCESS,
    PLATFORM,
    REUSE
}
