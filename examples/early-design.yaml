# An invented project at the Early Design stage: no architecture yet, so there are fewer drivers and a wider range.
name: Field service app
stage: early-design
currency: EUR
scaleFactors: {RESL: L, TEAM: VH}
modules:
  - name: Mobile client
    laborRate: 10500
    ratings: {PERS: H, PDIF: H}
    size:
      functionPoints:
        # For a language that the tables lack, give a ratio of your own.
        slocPerFunctionPoint: 45
        counts:
          EI: {low: 12, average: 8, high: 2}
          EO: {average: 6}
          ILF: {low: 5, average: 2}
  - name: Dispatch
    laborRate: 10500
    ratings: {RCPX: H}
    size: {newSloc: 9000}
