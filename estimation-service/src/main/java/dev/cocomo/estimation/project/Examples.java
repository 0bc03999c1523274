package dev.cocomo.estimation.project;

/** Request bodies for the OpenAPI document. The figures are invented. */
public final class Examples {
    public static final String PROJECT = """
            {"name": "Billing", "scaleFactors": {"PREC": "H", "PMAT": "L"}, "currency": "USD",
             "startDate": "2027-01-01", "tags": {"unit": "payments"},
             "modules": [
               {"name": "Ledger", "laborRate": 9000, "ratings": {"RELY": "VH", "CPLX": "H+50"},
                "size": {"newSloc": 20000, "revl": 10}},
               {"name": "Invoices", "laborRate": 8000,
                "size": {"functionPoints": {"unadjusted": 149, "language": "Java"}}}]}""";

    public static final String MODULE = """
            {"name": "Reports", "laborRate": 8000, "ratings": {"CPLX": "L"}, "size": {"newSloc": 6000}}""";

    private Examples() {}
}
