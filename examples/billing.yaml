# An invented project that shows the common fields. Try: ./cocomo estimate examples/billing.yaml
# Only the names and each module's size are required. A rating that is left out is Nominal.
name: Billing
currency: USD
startDate: 2027-01-01
tags: {unit: payments}

# Ratings run XL, VL, L, N, H, VH, XH. Words work too, and +25, +50 or +75 moves towards the next level.
scaleFactors:
  PREC: H # We have built something like it.
  PMAT: L
schedule: N # SCED. L asks for 85% of the nominal schedule and costs 14% more effort.

modules:
  - name: Ledger
    laborRate: 9000 # Per person-month.
    ratings:
      RELY: VH
      CPLX: H+50
    size:
      newSloc: {low: 16000, likely: 20000, high: 28000} # The range feeds the Monte Carlo run.
      revl: 10 # Percent lost to changing requirements.

  - name: Invoices
    laborRate: 8500
    ratings: &seasoned # Named so that the next module can share them.
      APEX: H
      LTEX: H
    size:
      functionPoints: {unadjusted: 149, language: Java}

  - name: Tax rules
    laborRate: 8500
    ratings: *seasoned
    size:
      newSloc: 1500
      adapted: # Percent of design, code and integration to redo.
        - {sloc: 12000, dm: 10, cm: 20, im: 50}
