---
openapi: 3.1.0
components:
  schemas:
    AafWeights:
      type: object
      required:
      - dm
      - cm
      - im
      properties:
        dm:
          type: number
          format: double
        cm:
          type: number
          format: double
        im:
          type: number
          format: double
    Acceptance:
      type: object
      properties:
        model:
          type: string
        makeDefault:
          type: boolean
    Accepted:
      type: object
      required:
      - accepted
      properties:
        accepted:
          type: integer
          format: int32
    Accuracy:
      type: object
      required:
      - projectCount
      - pred25
      - pred30
      - medianRelativeError
      - meanRelativeError
      - meanAbsoluteLogError
      - meanLogError
      - classicRangeCoverage
      properties:
        projectCount:
          type: integer
          format: int32
        pred25:
          type: number
          format: double
        pred30:
          type: number
          format: double
        medianRelativeError:
          type: number
          format: double
        meanRelativeError:
          type: number
          format: double
        meanAbsoluteLogError:
          type: number
          format: double
        meanLogError:
          type: number
          format: double
        intervalCoverage:
          type: number
          format: double
        classicRangeCoverage:
          type: number
          format: double
    Activity:
      type: object
      required:
      - name
      - effortPercent
      - effortPm
      - scheduleMonths
      - staff
      - cost
      properties:
        name:
          type: string
        effortPercent:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        staff:
          type: number
          format: double
        cost:
          type: number
          format: double
    Actuals:
      type: object
      properties:
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        finishDate:
          $ref: "#/components/schemas/LocalDate"
    AdaptedCode:
      type: object
      required:
      - sloc
      properties:
        name:
          type: string
        sloc:
          $ref: "#/components/schemas/Amount"
        dm:
          $ref: "#/components/schemas/Amount"
        cm:
          $ref: "#/components/schemas/Amount"
        im:
          $ref: "#/components/schemas/Amount"
        su:
          $ref: "#/components/schemas/Amount"
        aa:
          $ref: "#/components/schemas/Amount"
        unfm:
          $ref: "#/components/schemas/Amount"
        at:
          $ref: "#/components/schemas/Amount"
        atprod:
          $ref: "#/components/schemas/Amount"
    Amount:
      oneOf:
      - type: number
      - type: object
        required:
        - low
        - likely
        - high
        properties:
          low:
            type: number
          likely:
            type: number
          high:
            type: number
    Analogy:
      type: object
      properties:
        strata:
          type: array
          items:
            type: string
        driverGains:
          type: object
          additionalProperties:
            type: number
            format: double
        precedents:
          type: array
          items:
            $ref: "#/components/schemas/Precedent"
    Answer:
      type: object
      required:
      - id
      - revision
      properties:
        id:
          type: string
        revision:
          type: integer
          format: int64
        refusal:
          type: string
    ApplicationPoints:
      type: object
      properties:
        screens:
          type: array
          items:
            $ref: "#/components/schemas/Screens"
        reports:
          type: array
          items:
            $ref: "#/components/schemas/Reports"
        components:
          $ref: "#/components/schemas/Amount"
        reusePercent:
          $ref: "#/components/schemas/Amount"
        productivity:
          $ref: "#/components/schemas/RatingRange"
    Applied:
      type: object
      required:
      - id
      - revision
      - estimate
      properties:
        id:
          type: string
        revision:
          type: integer
          format: int64
        slocByModule:
          type: object
          additionalProperties:
            type: integer
            format: int64
        estimate:
          $ref: "#/components/schemas/Estimate"
        notes:
          type: array
          items:
            type: string
    ArchiveSummary:
      type: object
      required:
      - id
      - name
      - revision
      - projectCount
      - excludedCount
      - change
      properties:
        id:
          type: string
        name:
          type: string
        revision:
          type: integer
          format: int64
        projectCount:
          type: integer
          format: int32
        excludedCount:
          type: integer
          format: int32
        recalibration:
          $ref: "#/components/schemas/Policy"
        change:
          $ref: "#/components/schemas/Change"
    ArchivedProject:
      type: object
      required:
      - id
      - project
      properties:
        id:
          type: string
        project:
          $ref: "#/components/schemas/Project"
        excludedBecause:
          type: string
    AuditReport:
      type: object
      required:
      - subject
      - holder
      - result
      - checkedAt
      - expectedCount
      - heldCount
      properties:
        subject:
          type: string
        holder:
          type: string
        result:
          $ref: "#/components/schemas/AuditResult"
        checkedAt:
          $ref: "#/components/schemas/Instant"
        expectedCount:
          type: integer
          format: int64
        heldCount:
          type: integer
          format: int64
    AuditResult:
      type: string
      enum:
      - agrees
      - unsettled
      - differs
      - overdue
    AutoAccept:
      type: object
      required:
      - model
      properties:
        model:
          type: string
        makeDefault:
          type: boolean
        minImprovement:
          type: number
          format: double
    BacklogForecast:
      type: object
      required:
      - asOf
      - items
      - itemsDone
      - points
      - pointsDone
      - hoursSpent
      - percentComplete
      - unsizedItems
      - pointsPerUnsizedItem
      - percentLogged
      - basis
      properties:
        asOf:
          $ref: "#/components/schemas/LocalDate"
        items:
          type: integer
          format: int32
        itemsDone:
          type: integer
          format: int32
        points:
          type: number
          format: double
        pointsDone:
          type: number
          format: double
        hoursSpent:
          type: number
          format: double
        percentComplete:
          type: number
          format: double
        unsizedItems:
          type: integer
          format: int32
        pointsPerUnsizedItem:
          type: number
          format: double
        percentLogged:
          type: number
          format: double
        finish:
          $ref: "#/components/schemas/Finish"
        steadyFinishDate:
          $ref: "#/components/schemas/LocalDate"
        basis:
          $ref: "#/components/schemas/Basis1"
        stalledSince:
          $ref: "#/components/schemas/LocalDate"
        notes:
          type: array
          items:
            type: string
        burnUp:
          type: array
          items:
            $ref: "#/components/schemas/BurnUp"
    Backtest:
      type: object
      required:
      - projects
      - checkpoints
      properties:
        projects:
          type: integer
          format: int32
        checkpoints:
          type: integer
          format: int32
        methods:
          type: array
          items:
            $ref: "#/components/schemas/Score"
        constants:
          $ref: "#/components/schemas/Constants1"
        notes:
          type: array
          items:
            type: string
    Baseline:
      type: object
      required:
      - snapshot
      - name
      - points
      - effortPm
      - scheduleMonths
      properties:
        snapshot:
          type: string
        name:
          type: string
        points:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
    BaselineChoice:
      type: object
      required:
      - snapshot
      properties:
        snapshot:
          type: string
    Basis:
      type: object
      properties:
        scope:
          type: string
        assumptions:
          type: string
        exclusions:
          type: string
        crossCheck:
          type: string
        approval:
          type: string
    Basis1:
      type: object
      required:
      - method
      - historyPercent
      - pooledProjects
      - scopePercent
      properties:
        method:
          $ref: "#/components/schemas/Method"
        historyPercent:
          type: number
          format: double
        pooledProjects:
          type: integer
          format: int32
        scopePercent:
          type: number
          format: double
    Basis2:
      type: string
      enum:
      - lines
      - effort
    BurnUp:
      type: object
      required:
      - date
      - scope
      - done
      properties:
        date:
          $ref: "#/components/schemas/LocalDate"
        scope:
          type: number
          format: double
        done:
          type: number
          format: double
    ByComplexity:
      type: object
      properties:
        simple:
          $ref: "#/components/schemas/Amount"
        average:
          $ref: "#/components/schemas/Amount"
        complex:
          $ref: "#/components/schemas/Amount"
    CalendarSpan:
      type: string
      enum:
      - estimated-phases
      - whole-waterfall
      - whole-mbase
    CalibrationMethod:
      type: string
      enum:
      - constant
      - exponent
      - drivers
      - analogy
    CalibrationOptions:
      type: object
      properties:
        method:
          $ref: "#/components/schemas/CalibrationMethod"
        strata:
          type: array
          items:
            type: string
        groupBy:
          type: string
        chronological:
          type: boolean
        useRecommended:
          type: boolean
    CalibrationRequest:
      type: object
      properties:
        method:
          $ref: "#/components/schemas/CalibrationMethod"
        strata:
          type: array
          items:
            type: string
        groupBy:
          type: string
        chronological:
          type: boolean
        model:
          $ref: "#/components/schemas/ModelChoice"
        useRecommended:
          type: boolean
    CalibrationResult:
      type: object
      required:
      - method
      - projectCount
      - scheduleProjectCount
      - baseModel
      - parameters
      - currentParameters
      - validation
      - currentValidation
      - fits
      - outlierCount
      - skippedCount
      properties:
        method:
          $ref: "#/components/schemas/CalibrationMethod"
        projectCount:
          type: integer
          format: int32
        scheduleProjectCount:
          type: integer
          format: int32
        baseModel:
          $ref: "#/components/schemas/ModelId"
        strata:
          type: array
          items:
            type: string
        parameters:
          $ref: "#/components/schemas/Constants"
        currentParameters:
          $ref: "#/components/schemas/Constants"
        validation:
          $ref: "#/components/schemas/Accuracy"
        currentValidation:
          $ref: "#/components/schemas/Accuracy"
        groupedValidation:
          $ref: "#/components/schemas/Comparison"
        chronologicalValidation:
          $ref: "#/components/schemas/Comparison"
        interval:
          $ref: "#/components/schemas/LearnedInterval"
        modelIntervalCoverage:
          type: number
          format: double
        fits:
          type: boolean
        warnings:
          type: array
          items:
            type: string
        drivers:
          type: array
          items:
            $ref: "#/components/schemas/DriverChange"
        outlierCount:
          type: integer
          format: int32
        skippedCount:
          type: integer
          format: int32
        skipped:
          type: array
          items:
            $ref: "#/components/schemas/SkippedProject"
        residuals:
          type: array
          items:
            $ref: "#/components/schemas/Residual"
        scheduleValidation:
          $ref: "#/components/schemas/Comparison"
        recommendation:
          $ref: "#/components/schemas/Recommendation"
    CalibrationView:
      type: object
      required:
      - id
      - status
      - progress
      - attempts
      - archive
      - archiveRevision
      - baseModel
      - options
      - submitted
      properties:
        id:
          type: string
        status:
          $ref: "#/components/schemas/JobStatus"
        progress:
          type: number
          format: double
        attempts:
          type: integer
          format: int32
        archive:
          type: string
        archiveRevision:
          type: integer
          format: int64
        baseModel:
          $ref: "#/components/schemas/ModelId"
        options:
          $ref: "#/components/schemas/CalibrationOptions"
        submitted:
          $ref: "#/components/schemas/Change"
        finishedAt:
          $ref: "#/components/schemas/Instant"
        error:
          type: string
        decision:
          $ref: "#/components/schemas/Decision"
        autoAccept:
          $ref: "#/components/schemas/Verdict"
        result:
          $ref: "#/components/schemas/CalibrationResult"
    Candidate:
      type: object
      required:
      - method
      - meanAbsoluteLogError
      properties:
        method:
          $ref: "#/components/schemas/CalibrationMethod"
        meanAbsoluteLogError:
          type: number
          format: double
    Capacity:
      type: object
      required:
      - staff
      properties:
        from:
          $ref: "#/components/schemas/YearMonth"
        staff:
          type: number
          format: double
        tag:
          type: string
    Cause:
      type: string
      enum:
      - user
      - tracker
      - model
    Cause1:
      type: string
      enum:
      - size
      - driver
      - scale-factors
      - schedule
      - hours
      - stage
      - labor-rates
      - model
      - analogy
    Chance:
      type: object
      required:
      - all
      properties:
        budget:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        withinBudget:
          type: number
          format: double
        withinEffort:
          type: number
          format: double
        withinSchedule:
          type: number
          format: double
        all:
          type: number
          format: double
    Change:
      type: object
      required:
      - by
      - at
      - cause
      - summary
      properties:
        by:
          type: string
        at:
          $ref: "#/components/schemas/Instant"
        cause:
          $ref: "#/components/schemas/Cause"
        summary:
          type: string
    Changed:
      type: object
      required:
      - id
      - revision
      - deleted
      properties:
        id:
          type: string
        revision:
          type: integer
          format: int64
        deleted:
          type: boolean
    Changes:
      type: object
      required:
      - truncated
      properties:
        projects:
          type: array
          items:
            $ref: "#/components/schemas/Changed"
        truncated:
          type: boolean
    Choice:
      type: object
      required:
      - value
      - label
      - meaning
      properties:
        value:
          type: string
        label:
          type: string
        meaning:
          type: string
    Choice1:
      type: object
      properties:
        name:
          type: string
        title:
          type: string
        issues:
          type: integer
          format: int32
    ColumnReading:
      type: object
      required:
      - name
      - readAs
      properties:
        name:
          type: string
        readAs:
          type: string
        unit:
          type: string
    ComparedScenario:
      type: object
      required:
      - id
      - name
      - changeCount
      - outlook
      properties:
        id:
          type: string
        name:
          type: string
        changeCount:
          type: integer
          format: int32
        outlook:
          $ref: "#/components/schemas/Outlook"
    Comparison:
      type: object
      required:
      - foldCount
      - validation
      - currentValidation
      properties:
        foldCount:
          type: integer
          format: int32
        validation:
          $ref: "#/components/schemas/Accuracy"
        currentValidation:
          $ref: "#/components/schemas/Accuracy"
    Comparison1:
      type: object
      required:
      - modelBefore
      - modelAfter
      - before
      - after
      - slocChange
      - effortChangePm
      - scheduleChangeMonths
      - costChange
      properties:
        modelBefore:
          $ref: "#/components/schemas/ModelId"
        modelAfter:
          $ref: "#/components/schemas/ModelId"
        before:
          $ref: "#/components/schemas/Totals"
        after:
          $ref: "#/components/schemas/Totals"
        slocChange:
          type: number
          format: double
        effortChangePm:
          type: number
          format: double
        scheduleChangeMonths:
          type: number
          format: double
        costChange:
          type: number
          format: double
        causes:
          type: array
          items:
            $ref: "#/components/schemas/Contribution"
        modules:
          type: array
          items:
            $ref: "#/components/schemas/ModuleChange"
        warnings:
          type: array
          items:
            type: string
    Compliance:
      type: string
      enum:
      - almost-always
      - frequently
      - about-half
      - occasionally
      - rarely
      - does-not-apply
      - dont-know
    ConnectionSettings:
      type: object
      required:
      - tracker
      - mapping
      properties:
        tracker:
          $ref: "#/components/schemas/Tracker"
        secret:
          type: string
        mapping:
          $ref: "#/components/schemas/Mapping"
    ConnectionView:
      type: object
      required:
      - id
      - tracker
      - mapping
      - webhookPath
      properties:
        id:
          type: string
        tracker:
          $ref: "#/components/schemas/Tracker"
        mapping:
          $ref: "#/components/schemas/Mapping"
        webhookPath:
          type: string
    Constants:
      type: object
      required:
      - a
      - b
      - c
      - d
      properties:
        a:
          type: number
          format: double
        b:
          type: number
          format: double
        c:
          type: number
          format: double
        d:
          type: number
          format: double
    Constants1:
      type: object
      required:
      - steady
      - delay
      - spread
      - z
      properties:
        steady:
          type: number
          format: double
        delay:
          $ref: "#/components/schemas/Delay"
        spread:
          $ref: "#/components/schemas/Spread"
        z:
          $ref: "#/components/schemas/Quantiles"
    Contender:
      type: string
      enum:
      - forecast
      - forecast-pooled
      - throughput-monte-carlo
      - elapsed-over-share
      - refitted
      - refitted-to-other-sources
      - refitted-to-other-sources-pooled
    Contingency:
      type: object
      required:
      - confidence
      - effortPm
      - scheduleMonths
      - cost
      properties:
        confidence:
          type: number
          format: double
        effortPm:
          $ref: "#/components/schemas/Reserve"
        scheduleMonths:
          $ref: "#/components/schemas/Reserve"
        cost:
          $ref: "#/components/schemas/Reserve"
    Contribution:
      type: object
      required:
      - cause
      - label
      - effortPm
      - cost
      properties:
        cause:
          $ref: "#/components/schemas/Cause1"
        driver:
          type: string
        label:
          type: string
        effortPm:
          type: number
          format: double
        cost:
          type: number
          format: double
    Conversion:
      type: object
      required:
      - currency
      properties:
        currency:
          type: string
        rates:
          type: object
          additionalProperties:
            type: number
            format: double
        missingRates:
          type: array
          items:
            type: string
    Converted:
      type: object
      required:
      - cost
      - maintenanceCost
      - ownershipCost
      - forecastCost
      - costRange
      properties:
        cost:
          type: number
          format: double
        maintenanceCost:
          type: number
          format: double
        ownershipCost:
          type: number
          format: double
        forecastCost:
          type: number
          format: double
        costRange:
          $ref: "#/components/schemas/PortfolioPercentiles"
    CopyRequest:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
    Correction:
      type: object
      required:
      - factor
      - driverResidual
      - neighbourResidual
      properties:
        factor:
          type: number
          format: double
        driverResidual:
          type: number
          format: double
        neighbourResidual:
          type: number
          format: double
        similarProjects:
          type: array
          items:
            $ref: "#/components/schemas/SimilarProject"
    CosmicPoints:
      type: object
      properties:
        points:
          $ref: "#/components/schemas/Amount"
        entries:
          $ref: "#/components/schemas/Amount"
        exits:
          $ref: "#/components/schemas/Amount"
        reads:
          $ref: "#/components/schemas/Amount"
        writes:
          $ref: "#/components/schemas/Amount"
        language:
          type: string
        slocPerPoint:
          $ref: "#/components/schemas/Amount"
    CountedFunction:
      type: object
      required:
      - type
      - dataElements
      - files
      properties:
        name:
          type: string
        type:
          $ref: "#/components/schemas/FunctionType"
        dataElements:
          type: integer
          format: int32
        files:
          type: integer
          format: int32
    CustomDriver:
      type: object
      required:
      - name
      - factor
      - sharePercent
      - source
      properties:
        name:
          type: string
        factor:
          $ref: "#/components/schemas/Amount"
        sharePercent:
          $ref: "#/components/schemas/Amount"
        source:
          type: string
        sourceDate:
          $ref: "#/components/schemas/LocalDate"
    Dates:
      type: object
      required:
      - calendar
      - lifecycle
      - durationMonths
      properties:
        calendar:
          $ref: "#/components/schemas/CalendarSpan"
        lifecycle:
          $ref: "#/components/schemas/Lifecycle"
        startDate:
          $ref: "#/components/schemas/LocalDate"
        finishDate:
          $ref: "#/components/schemas/LocalDate"
        forecastFinishDate:
          $ref: "#/components/schemas/LocalDate"
        maintenanceStartDate:
          $ref: "#/components/schemas/LocalDate"
        durationMonths:
          type: number
          format: double
        phases:
          type: array
          items:
            $ref: "#/components/schemas/PhaseDates"
    DeadLetter:
      type: object
      required:
      - id
      - consumer
      - reason
      - topic
      - partition
      - offset
      - arrivedAt
      properties:
        id:
          type: string
        consumer:
          type: string
        reason:
          type: string
        topic:
          type: string
        partition:
          type: integer
          format: int32
        offset:
          type: integer
          format: int64
        arrivedAt:
          $ref: "#/components/schemas/Instant"
        key:
          type: string
        headers:
          type: object
          additionalProperties:
            type: string
        value:
          type: string
        valueBase64:
          type: string
    Decision:
      type: object
      required:
      - accepted
      - model
      - makeDefault
      - change
      properties:
        accepted:
          type: boolean
        model:
          type: string
        makeDefault:
          type: boolean
        change:
          $ref: "#/components/schemas/Change"
    DefaultModelState:
      type: object
      required:
      - model
      - revision
      - change
      properties:
        model:
          type: string
        revision:
          type: integer
          format: int64
        change:
          $ref: "#/components/schemas/Change"
    Delay:
      type: object
      required:
      - base
      - unsteadiness
      - recentScope
      - idleShare
      properties:
        base:
          type: number
          format: double
        unsteadiness:
          type: number
          format: double
        recentScope:
          type: number
          format: double
        idleShare:
          type: number
          format: double
    Delivery:
      type: object
      required:
      - id
      - at
      - outcome
      - detail
      properties:
        id:
          type: string
        at:
          $ref: "#/components/schemas/Instant"
        outcome:
          $ref: "#/components/schemas/Fate"
        detail:
          type: string
        events:
          type: array
          items:
            $ref: "#/components/schemas/SentEvent"
        warning:
          type: string
    Demand:
      type: object
      required:
      - undated
      - cancelled
      properties:
        months:
          type: array
          items:
            $ref: "#/components/schemas/DemandMonth"
        fiscalYears:
          type: array
          items:
            $ref: "#/components/schemas/FiscalYear"
        monthsOverCapacity:
          type: array
          items:
            $ref: "#/components/schemas/YearMonth"
        undated:
          $ref: "#/components/schemas/Unscheduled"
        cancelled:
          $ref: "#/components/schemas/Unscheduled"
        conversion:
          $ref: "#/components/schemas/Conversion"
    DemandMonth:
      type: object
      required:
      - month
      - staff
      - developmentStaff
      - maintenanceStaff
      properties:
        month:
          $ref: "#/components/schemas/YearMonth"
        staff:
          type: number
          format: double
        developmentStaff:
          type: number
          format: double
        maintenanceStaff:
          type: number
          format: double
        capacityStaff:
          type: number
          format: double
        costByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        maintenanceCostByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        convertedCost:
          type: number
          format: double
    Destination:
      type: object
      properties:
        project:
          type: string
        name:
          type: string
        position:
          type: integer
          format: int32
    Development:
      type: object
      required:
      - sloc
      - nominalEffortPm
      - effortPm
      - scheduleMonths
      - cost
      properties:
        sloc:
          type: number
          format: double
        nominalEffortPm:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        cost:
          type: number
          format: double
    Difference:
      type: object
      required:
      - parameter
      properties:
        parameter:
          type: string
        before:
          type: number
          format: double
        after:
          type: number
          format: double
    Distribution:
      type: object
      required:
      - estimate
      - chanceWithinEstimate
      - mean
      - standardDeviation
      - p5
      - p10
      - p20
      - p50
      - p80
      - p90
      - p95
      properties:
        estimate:
          type: number
          format: double
        chanceWithinEstimate:
          type: number
          format: double
        mean:
          type: number
          format: double
        standardDeviation:
          type: number
          format: double
        p5:
          type: number
          format: double
        p10:
          type: number
          format: double
        p20:
          type: number
          format: double
        p50:
          type: number
          format: double
        p80:
          type: number
          format: double
        p90:
          type: number
          format: double
        p95:
          type: number
          format: double
        curve:
          type: array
          items:
            $ref: "#/components/schemas/Percentile"
    DriverChange:
      type: object
      required:
      - table
      - driver
      - strength
      - reversed
      properties:
        table:
          type: string
        driver:
          type: string
        strength:
          type: number
          format: double
        reversed:
          type: boolean
        currentValues:
          type: object
          additionalProperties:
            type: number
            format: double
        values:
          type: object
          additionalProperties:
            type: number
            format: double
    Edits:
      type: object
      required:
      - lastRevision
      properties:
        lastRevision:
          type: integer
          format: int64
        answers:
          type: array
          items:
            $ref: "#/components/schemas/Answer"
    Estimate:
      type: object
      required:
      - model
      - stage
      - currency
      - sloc
      - scaleFactorSum
      - exponent
      - nominalEffortPm
      - nominalScheduleMonths
      - totalRisk
      - optimistic
      - mostLikely
      - pessimistic
      properties:
        model:
          $ref: "#/components/schemas/ModelId"
        stage:
          $ref: "#/components/schemas/Stage"
        currency:
          type: string
        sloc:
          type: number
          format: double
        scaleFactorSum:
          type: number
          format: double
        exponent:
          type: number
          format: double
        nominalEffortPm:
          type: number
          format: double
        nominalScheduleMonths:
          type: number
          format: double
        totalRisk:
          type: number
          format: double
        optimistic:
          $ref: "#/components/schemas/Totals"
        mostLikely:
          $ref: "#/components/schemas/Totals"
        pessimistic:
          $ref: "#/components/schemas/Totals"
        interval:
          $ref: "#/components/schemas/EstimateInterval"
        analogy:
          $ref: "#/components/schemas/Correction"
        modules:
          type: array
          items:
            $ref: "#/components/schemas/ModuleEstimate"
        warnings:
          type: array
          items:
            type: string
        subsystems:
          type: array
          items:
            $ref: "#/components/schemas/Subtotal"
    EstimateInterval:
      type: object
      required:
      - confidence
      - projectCount
      - low
      - high
      properties:
        confidence:
          type: number
          format: double
        projectCount:
          type: integer
          format: int32
        low:
          $ref: "#/components/schemas/Totals"
        high:
          $ref: "#/components/schemas/Totals"
        origin:
          $ref: "#/components/schemas/Origin"
        scheduleOrigin:
          $ref: "#/components/schemas/Origin"
        scheduleProjectCount:
          type: integer
          format: int32
    Exclusion:
      type: object
      required:
      - reason
      properties:
        reason:
          type: string
    Explanation:
      type: object
      required:
      - model
      properties:
        model:
          $ref: "#/components/schemas/ModelId"
        steps:
          type: array
          items:
            $ref: "#/components/schemas/Step"
    Failure:
      type: object
      required:
      - project
      - reason
      properties:
        project:
          type: string
        reason:
          type: string
    Fate:
      type: string
      enum:
      - queued
      - applied
      - set-aside
      - discarded
      - duplicate
      - ignored
      - unreadable
      - refused
    Figures:
      type: object
      required:
      - model
      - moduleCount
      - sloc
      - effortPm
      - scheduleMonths
      - staff
      - cost
      - currency
      properties:
        model:
          $ref: "#/components/schemas/ModelId"
        moduleCount:
          type: integer
          format: int32
        sloc:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        staff:
          type: number
          format: double
        cost:
          type: number
          format: double
        currency:
          type: string
    FileEstimate:
      type: object
      required:
      - kind
      - project
      - estimate
      properties:
        kind:
          $ref: "#/components/schemas/Kind"
        project:
          $ref: "#/components/schemas/Project"
        estimate:
          $ref: "#/components/schemas/Estimate"
        notes:
          type: array
          items:
            type: string
    Finish:
      type: object
      required:
      - p10
      - p50
      - p85
      - p90
      properties:
        p10:
          $ref: "#/components/schemas/LocalDate"
        p50:
          $ref: "#/components/schemas/LocalDate"
        p85:
          $ref: "#/components/schemas/LocalDate"
        p90:
          $ref: "#/components/schemas/LocalDate"
    FinishForecast:
      type: object
      required:
      - madeOn
      - basis
      properties:
        madeOn:
          $ref: "#/components/schemas/LocalDate"
        finish:
          $ref: "#/components/schemas/Finish"
        steadyFinishDate:
          $ref: "#/components/schemas/LocalDate"
        basis:
          $ref: "#/components/schemas/Basis1"
        stalledSince:
          $ref: "#/components/schemas/LocalDate"
        validUntil:
          $ref: "#/components/schemas/LocalDate"
    FiredRule:
      type: object
      required:
      - first
      - firstRating
      - second
      - secondRating
      - level
      - score
      properties:
        first:
          type: string
        firstRating:
          $ref: "#/components/schemas/Level"
        second:
          type: string
        secondRating:
          $ref: "#/components/schemas/Level"
        level:
          type: integer
          format: int32
        score:
          type: number
          format: double
        categories:
          type: array
          items:
            $ref: "#/components/schemas/RiskCategory"
    FiscalYear:
      type: object
      required:
      - fiscalYear
      - firstMonth
      - lastMonth
      - effortPm
      - maintenanceEffortPm
      - peakStaff
      properties:
        fiscalYear:
          type: integer
          format: int32
        firstMonth:
          $ref: "#/components/schemas/YearMonth"
        lastMonth:
          $ref: "#/components/schemas/YearMonth"
        effortPm:
          type: number
          format: double
        maintenanceEffortPm:
          type: number
          format: double
        peakStaff:
          type: number
          format: double
        costByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        maintenanceCostByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        convertedCost:
          type: number
          format: double
        convertedMaintenanceCost:
          type: number
          format: double
    FunctionCounts:
      type: object
      properties:
        low:
          $ref: "#/components/schemas/Amount"
        average:
          $ref: "#/components/schemas/Amount"
        high:
          $ref: "#/components/schemas/Amount"
    FunctionPoints:
      type: object
      properties:
        unadjusted:
          $ref: "#/components/schemas/Amount"
        counts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FunctionCounts"
        functions:
          type: array
          items:
            $ref: "#/components/schemas/CountedFunction"
        language:
          type: string
        table:
          $ref: "#/components/schemas/LanguageTable"
        slocPerFunctionPoint:
          $ref: "#/components/schemas/Amount"
    FunctionType:
      type: string
      enum:
      - EI
      - EO
      - ILF
      - EIF
      - EQ
    FunctionWeights:
      type: object
      required:
      - low
      - average
      - high
      properties:
        low:
          type: number
          format: double
        average:
          type: number
          format: double
        high:
          type: number
          format: double
    Guide:
      type: object
      properties:
        scaleFactors:
          type: array
          items:
            $ref: "#/components/schemas/Topic"
        drivers:
          type: array
          items:
            $ref: "#/components/schemas/Topic"
        processAreas:
          type: array
          items:
            $ref: "#/components/schemas/Topic"
        processAreaAnswers:
          type: array
          items:
            $ref: "#/components/schemas/Choice"
        scales:
          type: array
          items:
            $ref: "#/components/schemas/Topic"
    Health:
      type: string
      enum:
      - green
      - amber
      - red
    ImportReport:
      type: object
      required:
      - archive
      - revision
      - saved
      - format
      - readCount
      - addedCount
      - updatedCount
      - unchangedCount
      - refusedCount
      - projectCount
      properties:
        archive:
          type: string
        revision:
          type: integer
          format: int64
        saved:
          type: boolean
        format:
          type: string
        readCount:
          type: integer
          format: int32
        addedCount:
          type: integer
          format: int32
        updatedCount:
          type: integer
          format: int32
        unchangedCount:
          type: integer
          format: int32
        refusedCount:
          type: integer
          format: int32
        projectCount:
          type: integer
          format: int32
        columns:
          type: array
          items:
            $ref: "#/components/schemas/ColumnReading"
        assumptions:
          type: array
          items:
            type: string
        refused:
          type: array
          items:
            $ref: "#/components/schemas/RefusedRow"
        sample:
          type: array
          items:
            $ref: "#/components/schemas/ArchivedProject"
    ImportResult:
      type: object
      required:
      - kind
      - created
      - updated
      - unchanged
      - refused
      properties:
        kind:
          $ref: "#/components/schemas/Kind"
        created:
          type: integer
          format: int32
        updated:
          type: integer
          format: int32
        unchanged:
          type: integer
          format: int32
        refused:
          type: integer
          format: int32
        refusals:
          type: array
          items:
            $ref: "#/components/schemas/Refusal"
        ids:
          type: array
          items:
            type: string
        model:
          $ref: "#/components/schemas/ModelId"
        notes:
          type: array
          items:
            type: string
    Influence:
      type: object
      required:
      - field
      - label
      - share
      - effortSwingPm
      - atLow
      - atHigh
      properties:
        field:
          type: string
        label:
          type: string
        share:
          type: number
          format: double
        effortSwingPm:
          type: number
          format: double
        atLow:
          $ref: "#/components/schemas/Outcome"
        atHigh:
          $ref: "#/components/schemas/Outcome"
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    JobStatus:
      type: string
      enum:
      - queued
      - running
      - succeeded
      - failed
      - cancelled
    JointConfidence:
      type: object
      required:
      - confidence
      - chanceOfEstimate
      - chanceAtSeparatePercentiles
      properties:
        confidence:
          type: number
          format: double
        chanceOfEstimate:
          type: number
          format: double
        chanceAtSeparatePercentiles:
          type: number
          format: double
        curve:
          type: array
          items:
            $ref: "#/components/schemas/Pair"
    JsonNode:
      type: object
    Kind:
      type: string
      enum:
      - project
      - ndjson
      - est
      - module-table
      - counter-report
    LanguageTable:
      type: string
      enum:
      - jones
      - david
      - qsm
    LastEvent:
      type: object
      required:
      - publishedAt
      - delayMs
      properties:
        publishedAt:
          $ref: "#/components/schemas/Instant"
        delayMs:
          type: integer
          format: int64
    Latest:
      type: object
      required:
      - at
      - by
      - result
      properties:
        at:
          $ref: "#/components/schemas/Instant"
        by:
          type: string
        result:
          $ref: "#/components/schemas/Result"
    LearnedInterval:
      type: object
      required:
      - confidence
      - lowFactor
      - highFactor
      - projectCount
      properties:
        confidence:
          type: number
          format: double
        lowFactor:
          type: number
          format: double
        highFactor:
          type: number
          format: double
        projectCount:
          type: integer
          format: int32
        schedule:
          $ref: "#/components/schemas/Schedule1"
        stageAllowance:
          type: number
          format: double
        tested:
          $ref: "#/components/schemas/Tested"
    Level:
      type: string
      enum:
      - XL
      - VL
      - L
      - "N"
      - H
      - VH
      - XH
    LevellingRequest:
      type: object
      properties:
        maxDelayMonths:
          type: integer
          format: int32
        budgetByFiscalYear:
          type: object
          additionalProperties:
            type: number
            format: double
        budgetCurrency:
          type: string
        priorities:
          type: object
          additionalProperties:
            type: integer
            format: int32
        fixed:
          type: array
          uniqueItems: true
          items:
            type: string
        mayPause:
          type: boolean
        latestFinish:
          type: object
          additionalProperties:
            type: string
            format: date
            examples:
            - 2022-03-10
        startsAfter:
          type: object
          additionalProperties:
            type: array
            uniqueItems: true
            items:
              type: string
        drop:
          type: array
          uniqueItems: true
          items:
            type: string
        timeLimitSeconds:
          type: integer
          format: int32
    Lifecycle:
      type: string
      enum:
      - waterfall
      - mbase
    LineKind:
      type: string
      enum:
      - logical
      - physical
      - mixed
    LocalDate:
      type: string
      format: date
      examples:
      - 2022-03-10
    MaintenancePlan:
      type: object
      properties:
        years:
          type: integer
          format: int32
        module:
          type: string
        addedPercent:
          type: number
          format: double
        modifiedPercent:
          type: number
          format: double
        addedSloc:
          type: number
          format: double
        modifiedSloc:
          type: number
          format: double
        deliveredSloc:
          type: number
          format: double
        su:
          type: number
          format: double
        unfm:
          type: number
          format: double
        laborRate:
          type: number
          format: double
        inflationPercent:
          type: number
          format: double
        discountPercent:
          type: number
          format: double
        scaleFactors:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
        ratings:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
        modules:
          type: array
          items:
            $ref: "#/components/schemas/ModulePlan"
    MaintenanceYear:
      type: object
      required:
      - year
      - baseSloc
      - addedSloc
      - modifiedSloc
      - maintenanceSloc
      - nominalDevelopmentPm
      - nominalEffortPm
      - effortPm
      - staff
      - kslocPerPerson
      - cost
      - presentValue
      properties:
        year:
          type: integer
          format: int32
        baseSloc:
          type: number
          format: double
        addedSloc:
          type: number
          format: double
        modifiedSloc:
          type: number
          format: double
        maintenanceSloc:
          type: number
          format: double
        nominalDevelopmentPm:
          type: number
          format: double
        nominalEffortPm:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        staff:
          type: number
          format: double
        kslocPerPerson:
          type: number
          format: double
        cost:
          type: number
          format: double
        presentValue:
          type: number
          format: double
    Mapping:
      type: object
      properties:
        projects:
          type: object
          additionalProperties:
            type: string
        modules:
          type: object
          additionalProperties:
            type: string
        defaultModule:
          type: string
        pointsField:
          type: string
        pointsColumn:
          type: string
        sizeLabels:
          type: object
          additionalProperties:
            type: number
            format: double
        defaultPoints:
          type: number
          format: double
        doneStates:
          type: array
          items:
            type: string
        droppedStates:
          type: array
          items:
            type: string
        states:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Standing"
        columns:
          type: object
          additionalProperties:
            type: string
    MartStatus:
      type: object
      required:
      - projectsBehind
      properties:
        projectsBehind:
          type: integer
          format: int32
        refreshedAt:
          $ref: "#/components/schemas/Instant"
        problem:
          type: string
    Method:
      type: string
      enum:
      - none
      - finished
      - estimate
      - history
    Model:
      type: object
      required:
      - id
      - name
      - parameters
      properties:
        id:
          type: string
        version:
          type: integer
          format: int32
        name:
          type: string
        description:
          type: string
        parameters:
          $ref: "#/components/schemas/Parameters"
        interval:
          $ref: "#/components/schemas/LearnedInterval"
        analogy:
          $ref: "#/components/schemas/Analogy"
    ModelChoice:
      type: string
      examples:
      - default
      description: "`default`, a model id, or `id@version`"
    ModelComparison:
      type: object
      required:
      - before
      - after
      properties:
        before:
          $ref: "#/components/schemas/ModelId"
        after:
          $ref: "#/components/schemas/ModelId"
        differences:
          type: array
          items:
            $ref: "#/components/schemas/Difference"
    ModelError:
      type: object
      required:
      - origin
      - medianFactor
      - logStandardDeviation
      - basis
      properties:
        origin:
          $ref: "#/components/schemas/Origin1"
        medianFactor:
          type: number
          format: double
        logStandardDeviation:
          type: number
          format: double
        basis:
          type: string
        scheduleMedianFactor:
          type: number
          format: double
        scheduleLogStandardDeviation:
          type: number
          format: double
        correlation:
          type: number
          format: double
    ModelId:
      type: object
      required:
      - id
      - version
      properties:
        id:
          type: string
        version:
          type: integer
          format: int32
    ModelImpact:
      type: object
      required:
      - examined
      - following
      - moved
      - failing
      - effortPmBefore
      - effortPmAfter
      properties:
        examined:
          type: integer
          format: int32
        following:
          type: integer
          format: int32
        moved:
          type: integer
          format: int32
        failing:
          type: integer
          format: int32
        effortPmBefore:
          type: number
          format: double
        effortPmAfter:
          type: number
          format: double
        largest:
          type: array
          items:
            $ref: "#/components/schemas/Move"
        next:
          type: string
    ModelList:
      type: object
      required:
      - defaultModel
      properties:
        defaultModel:
          type: string
        items:
          type: array
          items:
            $ref: "#/components/schemas/ModelSummary"
    ModelPatch:
      type: object
      properties:
        name:
          type: string
        description:
          type: string
        parameters:
          $ref: "#/components/schemas/JsonNode"
    ModelState:
      type: object
      required:
      - model
      - change
      properties:
        model:
          $ref: "#/components/schemas/Model"
        change:
          $ref: "#/components/schemas/Change"
        calibration:
          type: string
    ModelSummary:
      type: object
      required:
      - id
      - version
      - name
      - description
      - published
      - change
      properties:
        id:
          type: string
        version:
          type: integer
          format: int32
        name:
          type: string
        description:
          type: string
        published:
          type: boolean
        change:
          $ref: "#/components/schemas/Change"
        calibration:
          type: string
    ModuleChange:
      type: object
      required:
      - slocChange
      - effortChangePm
      - costChange
      properties:
        before:
          type: string
        after:
          type: string
        slocChange:
          type: number
          format: double
        effortChangePm:
          type: number
          format: double
        costChange:
          type: number
          format: double
    ModuleDefaults:
      type: object
      properties:
        laborRate:
          type: number
          format: double
        ratings:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
        keptRatings:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
    ModuleEstimate:
      type: object
      required:
      - name
      - sloc
      - laborRate
      - eaf
      - nominalEffortPm
      - effortPm
      - translationPm
      - slocPerPm
      - cost
      - costPerSloc
      - staff
      - risk
      properties:
        name:
          type: string
        sloc:
          type: number
          format: double
        laborRate:
          type: number
          format: double
        eaf:
          type: number
          format: double
        nominalEffortPm:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        translationPm:
          type: number
          format: double
        slocPerPm:
          type: number
          format: double
        cost:
          type: number
          format: double
        costPerSloc:
          type: number
          format: double
        staff:
          type: number
          format: double
        newApplicationPoints:
          type: number
          format: double
        risk:
          $ref: "#/components/schemas/Risk"
    ModuleMaintenance:
      type: object
      required:
      - name
      - baseSloc
      - addedPercent
      - modifiedPercent
      - su
      - unfm
      - maf
      - laborRate
      - eaf
      - effortPm
      - cost
      properties:
        name:
          type: string
        baseSloc:
          type: number
          format: double
        addedPercent:
          type: number
          format: double
        modifiedPercent:
          type: number
          format: double
        su:
          type: number
          format: double
        unfm:
          type: number
          format: double
        maf:
          type: number
          format: double
        laborRate:
          type: number
          format: double
        eaf:
          type: number
          format: double
        ratings:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Multiplier"
        effortPm:
          type: number
          format: double
        cost:
          type: number
          format: double
    ModulePlan:
      type: object
      required:
      - name
      properties:
        name:
          type: string
        addedPercent:
          type: number
          format: double
        modifiedPercent:
          type: number
          format: double
        addedSloc:
          type: number
          format: double
        modifiedSloc:
          type: number
          format: double
        deliveredSloc:
          type: number
          format: double
        su:
          type: number
          format: double
        unfm:
          type: number
          format: double
        laborRate:
          type: number
          format: double
        ratings:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
    ModulePoints:
      type: object
      required:
      - name
      - points
      - sloc
      properties:
        name:
          type: string
        points:
          type: number
          format: double
        slocPerPoint:
          type: number
          format: double
        sloc:
          type: number
          format: double
    Move:
      type: object
      required:
      - id
      - name
      - currency
      - before
      - after
      properties:
        id:
          type: string
        name:
          type: string
        currency:
          type: string
        before:
          $ref: "#/components/schemas/Totals"
        after:
          $ref: "#/components/schemas/Totals"
    Multiplier:
      type: object
      required:
      - rating
      - value
      properties:
        rating:
          $ref: "#/components/schemas/Rating"
        value:
          type: number
          format: double
    NamedScenario:
      type: object
      required:
      - name
      properties:
        name:
          type: string
        drop:
          type: array
          uniqueItems: true
          items:
            type: string
        delayMonths:
          type: object
          additionalProperties:
            type: integer
            format: int32
    Naming:
      type: object
      required:
      - name
      properties:
        name:
          type: string
    NewDefault:
      type: object
      required:
      - model
      properties:
        model:
          type: string
    NewModel:
      type: object
      required:
      - id
      properties:
        id:
          type: string
        from:
          $ref: "#/components/schemas/ModelChoice"
        name:
          type: string
        description:
          type: string
        parameters:
          $ref: "#/components/schemas/JsonNode"
    NewPortfolioSnapshot:
      type: object
      required:
      - name
      properties:
        name:
          type: string
    Origin:
      type: string
      enum:
      - public-archives
      - public-function-point-archives
      - calibration
    Origin1:
      type: string
      enum:
      - learned
      - assumed
      - given
    Outcome:
      type: object
      required:
      - effortPm
      - scheduleMonths
      - cost
      properties:
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        cost:
          type: number
          format: double
    Outcome1:
      type: object
      required:
      - loadedNow
      - projectCount
      properties:
        loadedNow:
          type: boolean
        projectCount:
          type: integer
          format: int32
    Outlook:
      type: object
      required:
      - summary
      - demand
      properties:
        summary:
          $ref: "#/components/schemas/PortfolioSummary"
        demand:
          $ref: "#/components/schemas/Demand"
    OutlookTotals:
      type: object
      required:
      - asOf
      - spentEffortPm
      - toComeEffortPm
      properties:
        asOf:
          $ref: "#/components/schemas/LocalDate"
        spentEffortPm:
          type: number
          format: double
        toComeEffortPm:
          type: number
          format: double
        spentCostByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        toComeCostByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        convertedSpentCost:
          type: number
          format: double
        convertedToComeCost:
          type: number
          format: double
        countByBasis:
          type: object
          additionalProperties:
            type: integer
            format: int32
    PageArchiveSummary:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ArchiveSummary"
        next:
          type: string
    PageArchivedProject:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ArchivedProject"
        next:
          type: string
    PageCalibrationView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CalibrationView"
        next:
          type: string
    PageConnectionView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ConnectionView"
        next:
          type: string
    PageDeadLetter:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DeadLetter"
        next:
          type: string
    PageModelSummary:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ModelSummary"
        next:
          type: string
    PagePlanSummary:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PlanSummary"
        next:
          type: string
    PageProjectSummary:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ProjectSummary"
        next:
          type: string
    PageResidual:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Residual"
        next:
          type: string
    PageSnapshot:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Snapshot"
        next:
          type: string
    PageTimedItem:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TimedItem"
        next:
          type: string
    Pair:
      type: object
      required:
      - scheduleMonths
      - cost
      - effortPm
      properties:
        scheduleMonths:
          type: number
          format: double
        finishDate:
          $ref: "#/components/schemas/LocalDate"
        cost:
          type: number
          format: double
        effortPm:
          type: number
          format: double
    Parameters:
      type: object
      required:
      - a
      - b
      - c
      - d
      - hoursPerPersonMonth
      - aafWeights
      properties:
        a:
          type: number
          format: double
        b:
          type: number
          format: double
        c:
          type: number
          format: double
        d:
          type: number
          format: double
        hoursPerPersonMonth:
          type: number
          format: double
        scaleFactors:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
        postArchitecture:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
        earlyDesign:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
        maintenance:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
        earlyDesignMaintenance:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
        schedulePercent:
          type: object
          additionalProperties:
            type: number
            format: double
        functionPointWeights:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FunctionWeights"
        languages:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
        aafWeights:
          $ref: "#/components/schemas/AafWeights"
        applicationProductivity:
          type: object
          additionalProperties:
            type: number
            format: double
    Pause:
      type: object
      required:
      - from
      - months
      properties:
        from:
          $ref: "#/components/schemas/LocalDate"
        months:
          type: integer
          format: int32
    Percentile:
      type: object
      required:
      - percent
      - value
      properties:
        percent:
          type: integer
          format: int32
        value:
          type: number
          format: double
    Phase:
      type: object
      required:
      - name
      - inEstimate
      - effortPercent
      - effortPm
      - schedulePercent
      - scheduleMonths
      - staff
      - cost
      properties:
        name:
          type: string
        inEstimate:
          type: boolean
        effortPercent:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        schedulePercent:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        staff:
          type: number
          format: double
        cost:
          type: number
          format: double
        subphases:
          type: array
          items:
            $ref: "#/components/schemas/Subphase"
        activities:
          type: array
          items:
            $ref: "#/components/schemas/Activity"
    PhaseDates:
      type: object
      required:
      - name
      - inEstimate
      - startsAfterMonths
      - scheduleMonths
      properties:
        name:
          type: string
        inEstimate:
          type: boolean
        startsAfterMonths:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        startDate:
          $ref: "#/components/schemas/LocalDate"
        finishDate:
          $ref: "#/components/schemas/LocalDate"
    PhaseDistribution:
      type: object
      required:
      - lifecycle
      - sloc
      - estimated
      - total
      properties:
        lifecycle:
          $ref: "#/components/schemas/Lifecycle"
        module:
          type: string
        sloc:
          type: number
          format: double
        estimated:
          $ref: "#/components/schemas/Sum"
        total:
          $ref: "#/components/schemas/Sum"
        phases:
          type: array
          items:
            $ref: "#/components/schemas/Phase"
    PlanMonth:
      type: object
      required:
      - number
      - effortPm
      - staff
      - cost
      - cumulativeCost
      properties:
        number:
          type: integer
          format: int32
        month:
          $ref: "#/components/schemas/YearMonth"
        effortPm:
          type: number
          format: double
        staff:
          type: number
          format: double
        cost:
          type: number
          format: double
        cumulativeCost:
          type: number
          format: double
        effortPmByPhase:
          type: object
          additionalProperties:
            type: number
            format: double
    PlanState:
      type: object
      required:
      - id
      - revision
      - projectRevision
      - change
      properties:
        id:
          type: string
        revision:
          type: integer
          format: int64
        projectRevision:
          type: integer
          format: int64
        change:
          $ref: "#/components/schemas/Change"
        plan:
          $ref: "#/components/schemas/MaintenancePlan"
        projection:
          $ref: "#/components/schemas/Projection"
        problem:
          type: string
        modulePlans:
          type: array
          items:
            $ref: "#/components/schemas/MaintenancePlan"
    PlanSummary:
      type: object
      required:
      - id
      - name
      - years
      - currency
      - maintenance
      - lifetime
      - warningCount
      properties:
        id:
          type: string
        name:
          type: string
        module:
          type: string
        years:
          type: integer
          format: int32
        currency:
          type: string
        maintenance:
          $ref: "#/components/schemas/Total"
        lifetime:
          $ref: "#/components/schemas/Total"
        warningCount:
          type: integer
          format: int32
    PlanningAnswer:
      type: object
      required:
      - model
      - question
      - possible
      - answer
      - schedulePercent
      - planned
      - current
      properties:
        model:
          $ref: "#/components/schemas/ModelId"
        question:
          $ref: "#/components/schemas/PlanningQuestion"
        possible:
          type: boolean
        answer:
          type: string
        schedule:
          $ref: "#/components/schemas/Rating"
        schedulePercent:
          type: number
          format: double
        affordableSloc:
          type: number
          format: double
        affordablePercent:
          type: number
          format: double
        planned:
          $ref: "#/components/schemas/Totals"
        finishDate:
          $ref: "#/components/schemas/LocalDate"
        current:
          $ref: "#/components/schemas/Totals"
        warnings:
          type: array
          items:
            type: string
    PlanningQuestion:
      type: object
      properties:
        people:
          type: number
          format: double
        budget:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        finishDate:
          $ref: "#/components/schemas/LocalDate"
        scheduleMonths:
          type: number
          format: double
    PlanningRequest:
      type: object
      required:
      - project
      - question
      properties:
        project:
          $ref: "#/components/schemas/Project"
        question:
          $ref: "#/components/schemas/PlanningQuestion"
    Policy:
      type: object
      properties:
        method:
          $ref: "#/components/schemas/CalibrationMethod"
        strata:
          type: array
          items:
            type: string
        everyDays:
          type: number
          format: double
        afterNewProjects:
          type: integer
          format: int32
        autoAccept:
          $ref: "#/components/schemas/AutoAccept"
        useRecommended:
          type: boolean
    PortfolioPercentiles:
      type: object
      properties:
        p10:
          type: number
          format: double
        p50:
          type: number
          format: double
        p90:
          type: number
          format: double
    PortfolioRange:
      type: object
      properties:
        correlation:
          type: number
          format: double
        effortPm:
          $ref: "#/components/schemas/PortfolioPercentiles"
        costByCurrency:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/PortfolioPercentiles"
    PortfolioSettings:
      type: object
      properties:
        reportingCurrency:
          type: string
        rates:
          type: object
          additionalProperties:
            type: number
            format: double
        fiscalYearStartMonth:
          type: integer
          format: int32
        correlation:
          type: number
          format: double
        capacity:
          type: array
          items:
            $ref: "#/components/schemas/Capacity"
        snapshotSchedule:
          $ref: "#/components/schemas/Schedule"
    PortfolioSnapshot:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        takenAt:
          $ref: "#/components/schemas/Instant"
        takenBy:
          type: string
        summary:
          $ref: "#/components/schemas/PortfolioSummary"
        settings:
          $ref: "#/components/schemas/PortfolioSettings"
        warning:
          type: string
    PortfolioStatus:
      type: object
      required:
      - ready
      - brokerReachable
      - eventsBehind
      - complete
      properties:
        ready:
          type: boolean
        brokerReachable:
          type: boolean
        eventsBehind:
          type: integer
          format: int64
        lastEvent:
          $ref: "#/components/schemas/LastEvent"
        mart:
          $ref: "#/components/schemas/MartStatus"
        audits:
          type: array
          items:
            $ref: "#/components/schemas/AuditReport"
        topicProblems:
          type: array
          items:
            type: string
        complete:
          type: boolean
        warnings:
          type: array
          items:
            type: string
    PortfolioSummary:
      type: object
      properties:
        projectCount:
          type: integer
          format: int32
        sloc:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        costByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        totalRisk:
          type: number
          format: double
        maintenanceEffortPm:
          type: number
          format: double
        maintenanceCostByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        ownershipCostByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        forecastEffortPm:
          type: number
          format: double
        forecastCostByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
        maintainedCount:
          type: integer
          format: int32
        undatedCount:
          type: integer
          format: int32
        unpricedCount:
          type: integer
          format: int32
        countByStatus:
          type: object
          additionalProperties:
            type: integer
            format: int32
        countByHealth:
          type: object
          additionalProperties:
            type: integer
            format: int32
        range:
          $ref: "#/components/schemas/PortfolioRange"
        conversion:
          $ref: "#/components/schemas/Conversion"
        converted:
          $ref: "#/components/schemas/Converted"
        outlook:
          $ref: "#/components/schemas/OutlookTotals"
    Precedent:
      type: object
      required:
      - id
      - name
      - sloc
      - actualEffortPm
      - nearPull
      - farPull
      - stratumPull
      properties:
        id:
          type: string
        name:
          type: string
        sloc:
          type: number
          format: double
        actualEffortPm:
          type: number
          format: double
        levels:
          type: object
          additionalProperties:
            type: number
            format: double
        strata:
          type: array
          items:
            type: string
        nearPull:
          type: number
          format: double
        farPull:
          type: number
          format: double
        stratumPull:
          type: number
          format: double
    ProblemDetails:
      type: object
      required:
      - title
      - status
      - detail
      description: Problem details (RFC 9457)
      properties:
        type:
          type: string
          examples:
          - about:blank
          description: The kind of problem
        title:
          type: string
          examples:
          - Bad Request
          description: The name of the status
        status:
          type: integer
        detail:
          type: string
        errors:
          type: array
          items:
            type: object
            properties:
              field:
                type: string
                examples:
                - "modules[0].size.newSloc"
                description: Empty if the input as a whole is at fault
              message:
                type: string
    Progress:
      type: object
      required:
      - points
      - pointsDone
      - hoursSpent
      - percentComplete
      properties:
        points:
          type: number
          format: double
        pointsDone:
          type: number
          format: double
        hoursSpent:
          type: number
          format: double
        percentComplete:
          type: number
          format: double
        scopeGrowthPercent:
          type: number
          format: double
        forecastEffortPm:
          type: number
          format: double
        forecastCost:
          type: number
          format: double
        forecastFinishDate:
          $ref: "#/components/schemas/LocalDate"
        status:
          $ref: "#/components/schemas/Health"
        asOf:
          $ref: "#/components/schemas/LocalDate"
        baseline:
          $ref: "#/components/schemas/Baseline"
        statusReason:
          type: string
        forecast:
          $ref: "#/components/schemas/FinishForecast"
        spentEffortPm:
          type: number
          format: double
    ProgressReport:
      type: object
      required:
      - project
      - revision
      - items
      - unassignedPoints
      - timeline
      properties:
        project:
          type: string
        revision:
          type: integer
          format: int64
        items:
          type: integer
          format: int32
        progress:
          $ref: "#/components/schemas/Progress"
        modules:
          type: array
          items:
            $ref: "#/components/schemas/ModulePoints"
        unassignedPoints:
          type: number
          format: double
        notes:
          type: array
          items:
            type: string
        backlog:
          $ref: "#/components/schemas/BacklogForecast"
        timeline:
          $ref: "#/components/schemas/Dates"
    Project:
      type: object
      required:
      - name
      properties:
        name:
          type: string
        notes:
          type: string
        stage:
          $ref: "#/components/schemas/Stage"
        model:
          $ref: "#/components/schemas/ModelChoice"
        scaleFactors:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
        processAreas:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Compliance"
        schedule:
          $ref: "#/components/schemas/RatingRange"
        hoursPerPersonMonth:
          type: number
          format: double
        currency:
          type: string
        startDate:
          $ref: "#/components/schemas/LocalDate"
        status:
          $ref: "#/components/schemas/Status"
        actuals:
          $ref: "#/components/schemas/Actuals"
        tags:
          type: object
          additionalProperties:
            type: string
        modules:
          type: array
          items:
            $ref: "#/components/schemas/ProjectModule"
        lineKind:
          $ref: "#/components/schemas/LineKind"
        calendar:
          $ref: "#/components/schemas/CalendarSpan"
        basis:
          $ref: "#/components/schemas/Basis"
        reasons:
          type: object
          additionalProperties:
            type: string
        defaults:
          $ref: "#/components/schemas/ModuleDefaults"
        customDrivers:
          type: array
          items:
            $ref: "#/components/schemas/CustomDriver"
        risks:
          type: array
          items:
            $ref: "#/components/schemas/ProjectRisk"
        correlation:
          type: number
          format: double
        pauses:
          type: array
          items:
            $ref: "#/components/schemas/Pause"
    ProjectComparison:
      type: object
      required:
      - from
      - fromRevision
      - to
      - toRevision
      - costsComparable
      - comparison
      properties:
        from:
          type: string
        fromRevision:
          type: integer
          format: int64
        to:
          type: string
        toRevision:
          type: integer
          format: int64
        exchangeRate:
          type: number
          format: double
        costsComparable:
          type: boolean
        comparison:
          $ref: "#/components/schemas/Comparison1"
    ProjectModule:
      type: object
      required:
      - name
      - size
      properties:
        name:
          type: string
        notes:
          type: string
        laborRate:
          type: number
          format: double
        ratings:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
        size:
          $ref: "#/components/schemas/Size"
        subsystem:
          type: string
        reasons:
          type: object
          additionalProperties:
            type: string
        ownLaborRate:
          type: boolean
        keptRatings:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RatingRange"
    ProjectRisk:
      type: object
      required:
      - name
      - probability
      properties:
        name:
          type: string
        probability:
          type: number
          format: double
        costFactor:
          $ref: "#/components/schemas/Amount"
        scheduleFactor:
          $ref: "#/components/schemas/Amount"
        modules:
          type: array
          items:
            type: string
        notes:
          type: string
    ProjectState:
      type: object
      required:
      - id
      - revision
      - deleted
      - change
      - tracking
      - recalibration
      properties:
        id:
          type: string
        revision:
          type: integer
          format: int64
        deleted:
          type: boolean
        change:
          $ref: "#/components/schemas/Change"
        project:
          $ref: "#/components/schemas/Project"
        estimate:
          $ref: "#/components/schemas/Estimate"
        tracking:
          $ref: "#/components/schemas/Tracking"
        recalibration:
          $ref: "#/components/schemas/Recalibration"
        edits:
          $ref: "#/components/schemas/Edits"
    ProjectSummary:
      type: object
      required:
      - id
      - revision
      - change
      properties:
        id:
          type: string
        revision:
          type: integer
          format: int64
        change:
          $ref: "#/components/schemas/Change"
        name:
          type: string
        figures:
          $ref: "#/components/schemas/Figures"
    Projection:
      type: object
      required:
      - model
      - project
      - stage
      - currency
      - development
      - annualChangeTraffic
      - exponent
      - maintenance
      - lifetime
      properties:
        model:
          $ref: "#/components/schemas/ModelId"
        project:
          type: string
        module:
          type: string
        stage:
          $ref: "#/components/schemas/Stage"
        currency:
          type: string
        development:
          $ref: "#/components/schemas/Development"
        annualChangeTraffic:
          type: number
          format: double
        scaleFactors:
          type: object
          additionalProperties:
            type: number
            format: double
        exponent:
          type: number
          format: double
        years:
          type: array
          items:
            $ref: "#/components/schemas/MaintenanceYear"
        maintenance:
          $ref: "#/components/schemas/Total"
        lifetime:
          $ref: "#/components/schemas/Total"
        activities:
          type: array
          items:
            $ref: "#/components/schemas/Activity"
        modules:
          type: array
          items:
            $ref: "#/components/schemas/ModuleMaintenance"
        warnings:
          type: array
          items:
            type: string
        timeline:
          $ref: "#/components/schemas/Dates"
    ProjectionRequest:
      type: object
      required:
      - project
      - plan
      properties:
        project:
          $ref: "#/components/schemas/Project"
        plan:
          $ref: "#/components/schemas/MaintenancePlan"
    Quantiles:
      type: object
      required:
      - p10
      - p50
      - p85
      - p90
      properties:
        p10:
          type: number
          format: double
        p50:
          type: number
          format: double
        p85:
          type: number
          format: double
        p90:
          type: number
          format: double
    Rating:
      type: string
      examples:
      - H+25
      description: "`XL VL L N H VH XH` or its words, with an optional increment of\
        \ `+25`, `+50` or `+75`"
    RatingRange:
      oneOf:
      - type: string
        examples:
        - H+25
        description: "`XL VL L N H VH XH` or its words, with an optional increment\
          \ of `+25`, `+50` or `+75`"
      - type: object
        required:
        - low
        - likely
        - high
        properties:
          low:
            type: string
            examples:
            - H+25
            description: "`XL VL L N H VH XH` or its words, with an optional increment\
              \ of `+25`, `+50` or `+75`"
          likely:
            type: string
            examples:
            - H+25
            description: "`XL VL L N H VH XH` or its words, with an optional increment\
              \ of `+25`, `+50` or `+75`"
          high:
            type: string
            examples:
            - H+25
            description: "`XL VL L N H VH XH` or its words, with an optional increment\
              \ of `+25`, `+50` or `+75`"
    Reading:
      type: object
      properties:
        tracker:
          $ref: "#/components/schemas/Tracker"
        json:
          type: boolean
        issuesInFile:
          type: integer
          format: int32
        issuesInScope:
          type: integer
          format: int32
        columns:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
        availableColumns:
          type: array
          items:
            type: string
        states:
          type: array
          items:
            $ref: "#/components/schemas/State"
        unsizedItems:
          type: integer
          format: int32
        doneWithHoursPercent:
          type: number
          format: double
        missingParentCount:
          type: integer
          format: int32
        missingParents:
          type: array
          items:
            type: string
        scopes:
          type: object
          additionalProperties:
            type: array
            items:
              $ref: "#/components/schemas/Choice1"
        notes:
          type: array
          items:
            type: string
    Recalibration:
      type: object
      required:
      - effortPm
      - cost
      properties:
        effortPm:
          type: number
          format: double
        cost:
          type: number
          format: double
    Recent:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Delivery"
    Recommendation:
      type: object
      required:
      - method
      - test
      - projectCount
      - reason
      properties:
        method:
          $ref: "#/components/schemas/CalibrationMethod"
        test:
          $ref: "#/components/schemas/Test"
        projectCount:
          type: integer
          format: int32
        candidates:
          type: array
          items:
            $ref: "#/components/schemas/Candidate"
        reason:
          type: string
    Reestimation:
      type: object
      required:
      - status
      - projectCount
      - examined
      - reestimated
      - failed
      properties:
        status:
          $ref: "#/components/schemas/ReestimationStatus"
        projectCount:
          type: integer
          format: int64
        examined:
          type: integer
          format: int64
        reestimated:
          type: integer
          format: int64
        failed:
          type: integer
          format: int64
        failures:
          type: array
          items:
            $ref: "#/components/schemas/Failure"
        startedAt:
          $ref: "#/components/schemas/Instant"
        finishedAt:
          $ref: "#/components/schemas/Instant"
    ReestimationStatus:
      type: string
      enum:
      - queued
      - running
      - finished
    Refusal:
      type: object
      required:
      - row
      - reason
      properties:
        row:
          type: integer
          format: int32
        id:
          type: string
        reason:
          type: string
    RefusedRow:
      type: object
      required:
      - row
      - reason
      properties:
        row:
          type: integer
          format: int32
        reason:
          type: string
    Replay:
      type: object
      required:
      - id
      - applied
      properties:
        id:
          type: string
        applied:
          type: boolean
        reason:
          type: string
    Reports:
      type: object
      required:
      - sections
      - dataTables
      properties:
        name:
          type: string
        count:
          $ref: "#/components/schemas/Amount"
        sections:
          type: integer
          format: int32
        dataTables:
          type: integer
          format: int32
    Reserve:
      type: object
      required:
      - estimate
      - atConfidence
      - contingency
      properties:
        estimate:
          type: number
          format: double
        atConfidence:
          type: number
          format: double
        contingency:
          type: number
          format: double
    Residual:
      type: object
      required:
      - id
      - name
      - sloc
      - actualEffortPm
      - currentEffortPm
      - fittedEffortPm
      - heldOutEffortPm
      - logError
      - outlier
      properties:
        id:
          type: string
        name:
          type: string
        finishDate:
          $ref: "#/components/schemas/LocalDate"
        sloc:
          type: number
          format: double
        actualEffortPm:
          type: number
          format: double
        currentEffortPm:
          type: number
          format: double
        fittedEffortPm:
          type: number
          format: double
        heldOutEffortPm:
          type: number
          format: double
        lowEffortPm:
          type: number
          format: double
        highEffortPm:
          type: number
          format: double
        logError:
          type: number
          format: double
        outlier:
          type: boolean
    Result:
      type: object
      required:
      - project
      - revision
      - read
      - removed
      - skipped
      - items
      - points
      properties:
        project:
          type: string
        revision:
          type: integer
          format: int64
        read:
          type: integer
          format: int32
        removed:
          type: integer
          format: int32
        skipped:
          type: integer
          format: int32
        items:
          type: integer
          format: int32
        points:
          type: number
          format: double
        notes:
          type: array
          items:
            type: string
    RevisionComparison:
      type: object
      required:
      - id
      - fromRevision
      - toRevision
      - comparison
      properties:
        id:
          type: string
        fromRevision:
          type: integer
          format: int64
        toRevision:
          type: integer
          format: int64
        comparison:
          $ref: "#/components/schemas/Comparison1"
    Risk:
      type: object
      required:
      - total
      - schedule
      - product
      - personnel
      - process
      - platform
      - reuse
      properties:
        total:
          type: number
          format: double
        schedule:
          type: number
          format: double
        product:
          type: number
          format: double
        personnel:
          type: number
          format: double
        process:
          type: number
          format: double
        platform:
          type: number
          format: double
        reuse:
          type: number
          format: double
        rules:
          type: array
          items:
            $ref: "#/components/schemas/FiredRule"
    RiskCategory:
      type: string
      enum:
      - schedule
      - product
      - personnel
      - process
      - platform
      - reuse
    RiskEffect:
      type: object
      required:
      - name
      - probability
      - meanEffortPm
      - meanCost
      - meanScheduleMonths
      properties:
        name:
          type: string
        probability:
          type: number
          format: double
        meanEffortPm:
          type: number
          format: double
        meanCost:
          type: number
          format: double
        meanScheduleMonths:
          type: number
          format: double
    Sample:
      type: object
      required:
      - project
      - points
      - slocPerPoint
      - basis
      properties:
        project:
          type: string
        points:
          type: number
          format: double
        slocPerPoint:
          type: number
          format: double
        basis:
          $ref: "#/components/schemas/Basis2"
    SavedScenarioList:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ScenarioHeader"
    Scenario:
      type: object
      properties:
        drop:
          type: array
          uniqueItems: true
          items:
            type: string
        delayMonths:
          type: object
          additionalProperties:
            type: integer
            format: int32
        levelling:
          $ref: "#/components/schemas/JsonNode"
    ScenarioAct:
      type: object
      required:
      - by
      - at
      properties:
        by:
          type: string
        at:
          $ref: "#/components/schemas/Instant"
    ScenarioComparison:
      type: object
      required:
      - baseline
      properties:
        baseline:
          $ref: "#/components/schemas/Outlook"
        scenarios:
          type: array
          items:
            $ref: "#/components/schemas/ComparedScenario"
    ScenarioConsent:
      type: object
      properties:
        leaveOut:
          type: array
          uniqueItems: true
          items:
            type: string
    ScenarioHeader:
      type: object
      required:
      - id
      - name
      - status
      - projectCount
      - saved
      properties:
        id:
          type: string
        name:
          type: string
        status:
          $ref: "#/components/schemas/ScenarioStatus"
        projectCount:
          type: integer
          format: int32
        saved:
          $ref: "#/components/schemas/ScenarioAct"
        applied:
          $ref: "#/components/schemas/ScenarioAct"
        undone:
          $ref: "#/components/schemas/ScenarioAct"
    ScenarioReport:
      type: object
      required:
      - id
      - revision
      - name
      - status
      - saved
      properties:
        id:
          type: string
        revision:
          type: integer
          format: int64
        name:
          type: string
        status:
          $ref: "#/components/schemas/ScenarioStatus"
        saved:
          $ref: "#/components/schemas/ScenarioAct"
        applied:
          $ref: "#/components/schemas/ScenarioAct"
        undone:
          $ref: "#/components/schemas/ScenarioAct"
        drop:
          type: array
          uniqueItems: true
          items:
            type: string
        delayMonths:
          type: object
          additionalProperties:
            type: integer
            format: int32
        projects:
          type: array
          items:
            $ref: "#/components/schemas/ScenarioStep"
    ScenarioStatus:
      type: string
      enum:
      - saved
      - waiting
      - applied
      - partly-applied
      - refused
      - undone
      - partly-undone
    ScenarioStep:
      type: object
      required:
      - projectId
      - name
      - effect
      - state
      properties:
        projectId:
          type: string
        name:
          type: string
        effect:
          type: string
        state:
          $ref: "#/components/schemas/StepState"
        reason:
          type: string
    Schedule:
      type: string
      enum:
      - never
      - daily
      - weekly
      - monthly
      - quarterly
    Schedule1:
      type: object
      required:
      - lowFactor
      - highFactor
      - projectCount
      properties:
        lowFactor:
          type: number
          format: double
        highFactor:
          type: number
          format: double
        projectCount:
          type: integer
          format: int32
        correlation:
          type: number
          format: double
    Score:
      type: object
      required:
      - method
      - score
      - coveragePercent
      - widthRatio
      - errorRatio
      properties:
        method:
          $ref: "#/components/schemas/Contender"
        score:
          type: number
          format: double
        coveragePercent:
          type: number
          format: double
        widthRatio:
          type: number
          format: double
        errorRatio:
          type: number
          format: double
    Screens:
      type: object
      required:
      - views
      - dataTables
      properties:
        name:
          type: string
        count:
          $ref: "#/components/schemas/Amount"
        views:
          type: integer
          format: int32
        dataTables:
          type: integer
          format: int32
    SentEvent:
      type: object
      required:
      - id
      - project
      - item
      - time
      properties:
        id:
          type: string
        project:
          type: string
        item:
          type: string
        time:
          $ref: "#/components/schemas/Instant"
    SimilarProject:
      type: object
      required:
      - id
      - name
      - sloc
      - actualEffortPm
      - ratingDistance
      - sharedStrata
      properties:
        id:
          type: string
        name:
          type: string
        sloc:
          type: number
          format: double
        actualEffortPm:
          type: number
          format: double
        ratingDistance:
          type: number
          format: double
        sharedStrata:
          type: integer
          format: int32
    Simulation:
      type: object
      required:
      - model
      - currency
      - trials
      - seed
      - uncertainInputs
      - modelError
      - effortPm
      - scheduleMonths
      - cost
      properties:
        model:
          $ref: "#/components/schemas/ModelId"
        currency:
          type: string
        trials:
          type: integer
          format: int32
        seed:
          type: integer
          format: int64
        uncertainInputs:
          type: integer
          format: int32
        modelError:
          $ref: "#/components/schemas/ModelError"
        effortPm:
          $ref: "#/components/schemas/Distribution"
        scheduleMonths:
          $ref: "#/components/schemas/Distribution"
        cost:
          $ref: "#/components/schemas/Distribution"
        chance:
          $ref: "#/components/schemas/Chance"
        sensitivity:
          type: array
          items:
            $ref: "#/components/schemas/Influence"
        samples:
          type: array
          items:
            $ref: "#/components/schemas/Outcome"
        warnings:
          type: array
          items:
            type: string
        correlation:
          type: number
          format: double
        contingency:
          $ref: "#/components/schemas/Contingency"
        jointConfidence:
          $ref: "#/components/schemas/JointConfidence"
        risks:
          type: array
          items:
            $ref: "#/components/schemas/RiskEffect"
    SimulationRequest:
      type: object
      required:
      - project
      properties:
        project:
          $ref: "#/components/schemas/Project"
        settings:
          $ref: "#/components/schemas/SimulationSettings"
    SimulationSettings:
      type: object
      properties:
        trials:
          type: integer
          format: int32
        seed:
          type: integer
          format: int64
        modelError:
          type: number
          format: double
        budget:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        finishDate:
          $ref: "#/components/schemas/LocalDate"
        confidence:
          type: number
          format: double
        correlation:
          type: number
          format: double
        scheduleError:
          type: number
          format: double
    Size:
      type: object
      properties:
        newSloc:
          $ref: "#/components/schemas/Amount"
        revl:
          $ref: "#/components/schemas/Amount"
        functionPoints:
          $ref: "#/components/schemas/FunctionPoints"
        adapted:
          type: array
          items:
            $ref: "#/components/schemas/AdaptedCode"
        slocPerPoint:
          $ref: "#/components/schemas/Amount"
        points:
          $ref: "#/components/schemas/Amount"
        applicationPoints:
          $ref: "#/components/schemas/ApplicationPoints"
        cosmic:
          $ref: "#/components/schemas/CosmicPoints"
        useCasePoints:
          $ref: "#/components/schemas/UseCasePoints"
    SkippedProject:
      type: object
      required:
      - id
      - name
      - reason
      properties:
        id:
          type: string
        name:
          type: string
        reason:
          type: string
    Snapshot:
      type: object
      required:
      - id
      - name
      - revision
      - by
      - at
      properties:
        id:
          type: string
        name:
          type: string
        revision:
          type: integer
          format: int64
        by:
          type: string
        at:
          $ref: "#/components/schemas/Instant"
        figures:
          $ref: "#/components/schemas/Figures"
    SnapshotName:
      type: object
      required:
      - name
      properties:
        name:
          type: string
    Spread:
      type: object
      required:
      - base
      - logItemsDone
      - shareDone
      - unsteadiness
      properties:
        base:
          type: number
          format: double
        logItemsDone:
          type: number
          format: double
        shareDone:
          type: number
          format: double
        unsteadiness:
          type: number
          format: double
    StaffingPlan:
      type: object
      required:
      - lifecycle
      - effortPm
      - scheduleMonths
      - cost
      - peakStaff
      properties:
        lifecycle:
          $ref: "#/components/schemas/Lifecycle"
        startDate:
          $ref: "#/components/schemas/LocalDate"
        finishDate:
          $ref: "#/components/schemas/LocalDate"
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        cost:
          type: number
          format: double
        peakStaff:
          type: number
          format: double
        months:
          type: array
          items:
            $ref: "#/components/schemas/PlanMonth"
    Stage:
      type: string
      enum:
      - post-architecture
      - early-design
      - application-composition
    Standing:
      type: string
      enum:
      - open
      - done
      - dropped
    State:
      type: object
      properties:
        name:
          type: string
        issues:
          type: integer
          format: int32
        standing:
          $ref: "#/components/schemas/Standing"
    Status:
      type: string
      enum:
      - planned
      - active
      - on-hold
      - finished
      - cancelled
    Step:
      type: object
      required:
      - name
      - value
      - unit
      - formula
      properties:
        module:
          type: string
        name:
          type: string
        value:
          type: number
          format: double
        unit:
          type: string
        formula:
          type: string
        inputs:
          type: object
          additionalProperties:
            type: number
            format: double
    StepState:
      type: string
      enum:
      - ready
      - cannot-apply
      - left-out
      - waiting
      - applied
      - refused
      - cannot-undo
      - undoing
      - undone
      - unknown
    StreamingOutput:
      type: object
    Subphase:
      type: object
      required:
      - name
      - effortPercent
      - effortPm
      - cost
      properties:
        name:
          type: string
        effortPercent:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        cost:
          type: number
          format: double
    Subtotal:
      type: object
      required:
      - name
      - sloc
      - effortPm
      - cost
      properties:
        name:
          type: string
        sloc:
          type: number
          format: double
        effortPm:
          type: number
          format: double
        cost:
          type: number
          format: double
    Suggestion:
      type: object
      required:
      - note
      properties:
        slocPerPoint:
          type: number
          format: double
        projects:
          type: array
          items:
            $ref: "#/components/schemas/Sample"
        note:
          type: string
    Sum:
      type: object
      required:
      - effortPm
      - scheduleMonths
      - cost
      properties:
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        cost:
          type: number
          format: double
    Test:
      type: string
      enum:
      - chronological
      - grouped
      - twins
      - leave-one-out
    Tested:
      type: object
      required:
      - pred30
      - medianRelativeError
      properties:
        pred30:
          type: number
          format: double
        medianRelativeError:
          type: number
          format: double
        effortCoverage:
          type: number
          format: double
        scheduleCoverage:
          type: number
          format: double
    TimedItem:
      type: object
      required:
      - item
      - time
      properties:
        item:
          $ref: "#/components/schemas/WorkItem"
        time:
          $ref: "#/components/schemas/Instant"
    Topic:
      type: object
      required:
      - code
      - name
      - group
      - meaning
      properties:
        code:
          type: string
        name:
          type: string
        group:
          type: string
        meaning:
          type: string
        stages:
          type: array
          items:
            $ref: "#/components/schemas/Stage"
        choices:
          type: array
          items:
            $ref: "#/components/schemas/Choice"
    Total:
      type: object
      required:
      - effortPm
      - cost
      - netPresentValue
      properties:
        effortPm:
          type: number
          format: double
        cost:
          type: number
          format: double
        netPresentValue:
          type: number
          format: double
    Totals:
      type: object
      required:
      - effortPm
      - scheduleMonths
      - cost
      - staff
      - slocPerPm
      - costPerSloc
      properties:
        effortPm:
          type: number
          format: double
        scheduleMonths:
          type: number
          format: double
        cost:
          type: number
          format: double
        staff:
          type: number
          format: double
        slocPerPm:
          type: number
          format: double
        costPerSloc:
          type: number
          format: double
    Tracker:
      type: string
      enum:
      - jira
      - github
      - gitlab
      - azure-devops
      - linear
      - table
    Tracking:
      type: object
      properties:
        pointsByModule:
          type: object
          additionalProperties:
            type: number
            format: double
        progress:
          $ref: "#/components/schemas/Progress"
        renamedModules:
          type: object
          additionalProperties:
            type: string
        life:
          type: integer
          format: int64
    Unscheduled:
      type: object
      required:
      - projectCount
      - effortPm
      properties:
        projectCount:
          type: integer
          format: int32
        effortPm:
          type: number
          format: double
        costByCurrency:
          type: object
          additionalProperties:
            type: number
            format: double
    UseCasePoints:
      type: object
      required:
      - slocPerPoint
      properties:
        unadjusted:
          $ref: "#/components/schemas/Amount"
        useCases:
          $ref: "#/components/schemas/ByComplexity"
        actors:
          $ref: "#/components/schemas/ByComplexity"
        slocPerPoint:
          $ref: "#/components/schemas/Amount"
    Verdict:
      type: object
      required:
      - accepted
      - reason
      properties:
        accepted:
          type: boolean
        reason:
          type: string
    WithReading:
      type: object
      properties:
        reading:
          $ref: "#/components/schemas/Reading"
    WorkItem:
      type: object
      required:
      - id
      properties:
        id:
          type: string
        module:
          type: string
        points:
          type: number
          format: double
        done:
          type: boolean
        hoursSpent:
          type: number
          format: double
        deleted:
          type: boolean
        parent:
          type: string
        sequence:
          type: integer
          format: int64
        created:
          $ref: "#/components/schemas/LocalDate"
        resolved:
          $ref: "#/components/schemas/LocalDate"
        dropped:
          type: boolean
        unsized:
          type: boolean
    YearMonth:
      type: string
      examples:
      - 2027-01
      description: A calendar month
    YearlyChange:
      type: object
      required:
      - addedSloc
      - modifiedSloc
      - currentSloc
      properties:
        addedSloc:
          type: number
          format: double
        modifiedSloc:
          type: number
          format: double
        currentSloc:
          type: number
          format: double
        notes:
          type: array
          items:
            type: string
  securitySchemes:
    SecurityScheme:
      description: An OIDC access token. Standalone needs none unless sign-in is set
        up.
      type: http
      scheme: bearer
      bearerFormat: JWT
  responses:
    Problem:
      description: "Any error. After 429 or 503, try again as Retry-After says."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
tags:
- name: Analysis
  description: "Calculations on a stored project, with its tracked points; nothing\
    \ is changed"
- name: Archives
  description: Finished projects with their actual effort and schedule
- name: Calibrations
  description: "Jobs that fit a model to an archive, and the decisions on them"
- name: Demo
  description: "An invented organisation, in the standalone application only"
- name: Estimates
  description: Calculations on a project sent in the request; nothing is stored
- name: Files
  description: "Projects from and to files. The body is the file's bytes, not a form."
- name: History
  description: "Revisions and snapshots of a project, and comparisons between them"
- name: Maintenance
  description: Maintenance plans and their year-by-year projections
- name: Models
  description: "Sets of parameters, each with immutable versions"
- name: Modules
  description: Edits to one module at a time; each answers with the whole project
- name: Portfolio
  description: "Totals, demand and snapshots across all projects, as JSON or CSV"
- name: Progress
  description: What a project's backlog says of its size and its finish
- name: Projects
  description: "Stored projects, each with its current estimate"
- name: Set-aside events
  description: Events that a service could never apply
- name: Trackers
  description: Events and webhooks that keep estimates up to date
paths:
  /api/v1/archives:
    get:
      summary: List archives in id order
      tags:
      - Archives
      parameters:
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageArchiveSummary"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listArchives
  /api/v1/archives/{id}:
    put:
      summary: Create (201) or rename (200) an archive
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Naming"
            example:
              name: "Payments, 2020 to 2025"
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchiveSummary"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putArchive
    get:
      summary: "Read an archive's name, revision and counts"
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchiveSummary"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getArchive
    delete:
      summary: Delete an archive
      description: "Its calibrations stay, with the projects that they used."
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: deleteArchive
  /api/v1/archives/{id}/calibrations:
    post:
      summary: Start a calibration (202); its Location gives progress and the result
      description: A repeat with the same Idempotency-Key gets the same job.
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CalibrationRequest"
            example:
              method: constant
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrationView"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: startCalibration
    get:
      summary: "List an archive's calibrations, newest first, without residuals"
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 20
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageCalibrationView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listCalibrations
  /api/v1/archives/{id}/file:
    get:
      summary: "Save an archive as a file, which an import loads again"
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StreamingOutput"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getArchiveFile
  /api/v1/archives/{id}/imports:
    post:
      summary: "Import finished projects from CSV, TSV, XLSX, ODS, ARFF or an archive\
        \ file"
      description: "Creates the archive if need be. With preview=true nothing is saved.\
        \ These query parameters override a guess: nameColumn, sizeColumn, sizeUnit,\
        \ effortColumn, effortUnit, scheduleColumn, scheduleUnit, dateColumn, hoursPerPersonMonth,\
        \ language, slocPerFunctionPoint, ratingNumbers, drivers, tagColumns, encoding,\
        \ separator, decimalMark, dateOrder, sheet, headerRow, skipRows and columns."
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: preview
        in: query
        schema:
          type: string
          default: "false"
      requestBody:
        content:
          text/csv:
            example: |-
              name,ksloc,effort,RELY
              Ledger,20,85,H
              Kiosk,8,27,N
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportReport"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: importIntoArchive
  /api/v1/archives/{id}/projects:
    get:
      summary: List an archive's projects in the order that they were added
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageArchivedProject"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listArchivedProjects
    post:
      summary: Add a project that has its actuals
      description: Sending it twice adds it once.
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Project"
            example:
              name: Statements
              actuals:
                effortPm: 48
                scheduleMonths: 13
              modules:
              - name: Core
                ratings:
                  RELY: H
                size:
                  newSloc: 12000
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchivedProject"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: addArchivedProject
  /api/v1/archives/{id}/projects/{project}:
    put:
      summary: Add or revise a project under an id of your own
      description: If-Match takes the archive's revision.
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: project
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Project"
            example:
              name: Statements
              actuals:
                effortPm: 48
                scheduleMonths: 13
              modules:
              - name: Core
                ratings:
                  RELY: H
                size:
                  newSloc: 12000
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchivedProject"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putArchivedProject
    get:
      summary: Read an archived project
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: project
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchivedProject"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getArchivedProject
    delete:
      summary: Delete a project from the archive
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: project
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: deleteArchivedProject
  /api/v1/archives/{id}/projects/{project}/actuals:
    put:
      summary: "Revise a project's actual effort, schedule and finish date"
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: project
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Actuals"
            example:
              effortPm: 52
              scheduleMonths: 14
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchivedProject"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putArchivedActuals
  /api/v1/archives/{id}/projects/{project}/exclusion:
    delete:
      summary: Take a project into calibrations again
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: project
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchivedProject"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: includeArchivedProject
    put:
      summary: "Keep a project out of calibrations, with a reason"
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: project
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Exclusion"
            example:
              reason: Its hours include a second product
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchivedProject"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: excludeArchivedProject
  /api/v1/archives/{id}/projects/{project}/new-project:
    get:
      summary: "An archived project as the start of a new one, ready for PUT /projects/{id}"
      tags:
      - Archives
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: project
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Project"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getArchivedProjectAsNew
  /api/v1/archives/{id}/recalibration:
    put:
      summary: "Have an archive recalibrate on a schedule or after some new projects,\
        \ and perhaps accept by itself"
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Policy"
            example:
              afterNewProjects: 5
              autoAccept:
                model: ours
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchiveSummary"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: putRecalibration
    delete:
      summary: Stop an archive recalibrating by itself
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: deleteRecalibration
  /api/v1/backtest:
    get:
      summary: "How forecasts would have fared on the finished, tracked projects"
      tags:
      - Progress
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Backtest"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getBacktest
  /api/v1/calibrations/{id}:
    get:
      summary: "Read a calibration's status and, once it has succeeded, its result"
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrationView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getCalibration
  /api/v1/calibrations/{id}/accept:
    post:
      summary: Make the result the next version of a model
      description: The estimation service then creates the version and re-estimates
        the projects that follow it.
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acceptance"
            example:
              model: ours
              makeDefault: true
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrationView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: acceptCalibration
  /api/v1/calibrations/{id}/archive:
    get:
      summary: Download the archive exactly as this calibration saw it
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StreamingOutput"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getCalibratedArchive
  /api/v1/calibrations/{id}/cancel:
    post:
      summary: Cancel a calibration that is queued or running
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrationView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: cancelCalibration
  /api/v1/calibrations/{id}/model:
    get:
      summary: "Download the fitted model, for cocomo estimate --model"
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getCalibratedModel
  /api/v1/calibrations/{id}/residuals:
    get:
      summary: "List every project that a calibration used, with its held-out estimate"
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageResidual"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listResiduals
  /api/v1/calibrations/{id}/undo:
    post:
      summary: Undo an acceptance
      description: "The model's earlier values and the earlier default come back,\
        \ unless they have been changed since."
      tags:
      - Calibrations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrationView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: undoCalibration
  /api/v1/dead-letters/{service}:
    get:
      summary: "List a service's set-aside events with their reasons, newest first"
      tags:
      - Set-aside events
      parameters:
      - name: service
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageDeadLetter"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: list
  /api/v1/dead-letters/{service}/{id}:
    delete:
      summary: Discard a set-aside event
      tags:
      - Set-aside events
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: service
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: discard
  /api/v1/dead-letters/{service}/{id}/replay:
    post:
      summary: Try a set-aside event again
      tags:
      - Set-aside events
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: service
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: replay
  /api/v1/default-model:
    put:
      summary: "Choose the organisation's default model, and re-estimate the projects\
        \ that follow it"
      tags:
      - Models
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDefault"
            example:
              model: payments
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefaultModelState"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: setDefaultModel
  /api/v1/demo:
    post:
      summary: Load an invented organisation into an empty installation
      description: Answers when it is all there. Asking again changes nothing.
      tags:
      - Demo
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Outcome1"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: loadDemo
  /api/v1/estimates:
    post:
      summary: Estimate a project
      tags:
      - Estimates
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Project"
            example:
              name: Billing
              scaleFactors:
                PREC: H
                PMAT: L
              currency: USD
              startDate: 2027-01-01
              tags:
                unit: payments
              modules:
              - name: Ledger
                laborRate: 9000
                ratings:
                  RELY: VH
                  CPLX: H+50
                size:
                  newSloc: 20000
                  revl: 10
              - name: Invoices
                laborRate: 8000
                size:
                  functionPoints:
                    unadjusted: 149
                    language: Java
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Estimate"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: estimate
  /api/v1/estimates/explanation:
    post:
      summary: Explain an estimate
      description: "Every intermediate value, with its formula and inputs."
      tags:
      - Estimates
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Project"
            example:
              name: Billing
              scaleFactors:
                PREC: H
                PMAT: L
              currency: USD
              startDate: 2027-01-01
              tags:
                unit: payments
              modules:
              - name: Ledger
                laborRate: 9000
                ratings:
                  RELY: VH
                  CPLX: H+50
                size:
                  newSloc: 20000
                  revl: 10
              - name: Invoices
                laborRate: 8000
                size:
                  functionPoints:
                    unadjusted: 149
                    language: Java
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Explanation"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: explainEstimate
  /api/v1/estimates/phases:
    post:
      summary: Divide an estimate into phases
      description: "Effort, months, staff and cost by phase and activity. `module`\
        \ names one module in place of the whole project. `lifecycle` is `waterfall`\
        \ or `mbase`, by default that of the project's `calendar`."
      tags:
      - Estimates
      parameters:
      - name: lifecycle
        in: query
        schema:
          type: string
      - name: module
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Project"
            example:
              name: Billing
              scaleFactors:
                PREC: H
                PMAT: L
              currency: USD
              startDate: 2027-01-01
              tags:
                unit: payments
              modules:
              - name: Ledger
                laborRate: 9000
                ratings:
                  RELY: VH
                  CPLX: H+50
                size:
                  newSloc: 20000
                  revl: 10
              - name: Invoices
                laborRate: 8000
                size:
                  functionPoints:
                    unadjusted: 149
                    language: Java
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhaseDistribution"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: estimatePhases
  /api/v1/estimates/planning:
    post:
      summary: "Plan around a team size, a budget or a date"
      description: "Give one of `people`, `budget`, `effortPm`, `finishDate` and `scheduleMonths`.\
        \ The answer has the schedule, the affordable size or the SCED setting, or\
        \ says that it is impossible."
      tags:
      - Estimates
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanningRequest"
            example:
              project:
                name: Billing
                scaleFactors:
                  PREC: H
                  PMAT: L
                currency: USD
                startDate: 2027-01-01
                tags:
                  unit: payments
                modules:
                - name: Ledger
                  laborRate: 9000
                  ratings:
                    RELY: VH
                    CPLX: H+50
                  size:
                    newSloc: 20000
                    revl: 10
                - name: Invoices
                  laborRate: 8000
                  size:
                    functionPoints:
                      unadjusted: 149
                      language: Java
              question:
                people: 5
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanningAnswer"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: planEstimate
  /api/v1/estimates/simulations:
    post:
      summary: Simulate the uncertainty of an estimate
      description: "A seeded Monte Carlo run of up to 1,000,000 trials over the project's\
        \ low / likely / high inputs and the model's own error: percentiles, curves,\
        \ the chance of meeting the targets together, and the inputs that matter most.\
        \ A tracked project's schedule comes from its forecast."
      tags:
      - Estimates
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SimulationRequest"
            example:
              project:
                name: Billing
                startDate: 2027-01-01
                modules:
                - name: Ledger
                  laborRate: 9000
                  ratings:
                    CPLX:
                      low: "N"
                      likely: H
                      high: VH
                  size:
                    newSloc:
                      low: 15000
                      likely: 20000
                      high: 32000
              settings:
                trials: 10000
                seed: 1
                budget: 1000000
                finishDate: 2028-06-30
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Simulation"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: simulateEstimate
  /api/v1/estimates/staffing:
    post:
      summary: Plan staffing and spending by month
      description: "People and spending for each month, over all phases, with those\
        \ that come on top of the estimate. These may lie before `startDate` or after\
        \ `finishDate`, the planned finish. `lifecycle` is `waterfall` or `mbase`,\
        \ by default that of the project's `calendar`."
      tags:
      - Estimates
      parameters:
      - name: lifecycle
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Project"
            example:
              name: Billing
              scaleFactors:
                PREC: H
                PMAT: L
              currency: USD
              startDate: 2027-01-01
              tags:
                unit: payments
              modules:
              - name: Ledger
                laborRate: 9000
                ratings:
                  RELY: VH
                  CPLX: H+50
                size:
                  newSloc: 20000
                  revl: 10
              - name: Invoices
                laborRate: 8000
                size:
                  functionPoints:
                    unadjusted: 149
                    language: Java
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaffingPlan"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: estimateStaffing
  /api/v1/events:
    post:
      summary: "Send CloudEvents: binary, structured or a batch"
      description: 202 once they are in Kafka.
      tags:
      - Trackers
      requestBody:
        content:
          application/cloudevents+json:
            example:
              specversion: "1.0"
              id: "1"
              source: /my-tracker
              type: cocomo.work-item.changed
              subject: billing
              time: 2026-03-05T09:30:00Z
              data:
                id: BILL-7
                module: Ledger
                points: 5
                done: false
                hoursSpent: 0
            schema:
              type: object
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "202":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Accepted"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - publisher
        - estimator
      operationId: sendEvents
  /api/v1/file-estimates:
    post:
      summary: Estimate the project in a file; nothing is stored
      tags:
      - Files
      parameters:
      - description: "Roles and units of a table's columns: Size=size:ksloc,Owner=ignore"
        name: columns
        in: query
        schema:
          type: array
          items:
            type: string
      - description: dmy or mdy
        name: dateOrder
        in: query
        schema:
          type: string
      - description: point or comma
        name: decimalMark
        in: query
        schema:
          type: string
      - description: Such as windows-1251
        name: encoding
        in: query
        schema:
          type: string
      - description: Leave these languages of a report out
        name: excludeLanguages
        in: query
        schema:
          type: string
      - description: "A table's header: 3, 3-4 for two rows, or none"
        name: headerRow
        in: query
        schema:
          type: string
      - description: Converts the function points of a table's rows that name no language
        name: language
        in: query
        schema:
          type: string
      - description: "Count only these languages of a report: Java,Kotlin"
        name: languages
        in: query
        schema:
          type: string
      - description: For a project that its file does not name
        name: name
        in: query
        schema:
          type: string
      - description: "A character, or tab"
        name: separator
        in: query
        schema:
          type: string
      - description: A worksheet's name or number
        name: sheet
        in: query
        schema:
          type: string
      - description: "Rows of a table to leave out: 7,12-15 or 20-"
        name: skipRows
        in: query
        schema:
          type: string
      - description: Converts all function points of a table
        name: slocPerFunctionPoint
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            example: |-
              Module,SLOC,Labor rate,RELY
              Ledger,20000,9000,VH
              Reports,6000,8000,N
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileEstimate"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: estimateFile
  /api/v1/forecasts:
    post:
      summary: Forecast the backlog in a tracker's export; nothing is stored
      description: "The body is the file's bytes. Also takes the table options encoding,\
        \ separator, decimalMark, dateOrder and sheet."
      tags:
      - Trackers
      parameters:
      - description: "Default: today, in UTC"
        in: query
        name: asOf
        schema:
          type: string
          format: date
      - description: Earlier work is not pace
        in: query
        name: startDate
        schema:
          type: string
          format: date
      - description: "Default: recognised"
        in: query
        name: tracker
        schema:
          $ref: "#/components/schemas/Tracker"
      - description: points=Estimate
        in: query
        name: column
        schema:
          type: array
          items:
            type: string
      - description: In QA=done
        in: query
        name: state
        schema:
          type: array
          items:
            type: string
      - description: size/M=3
        in: query
        name: sizeLabel
        schema:
          type: array
          items:
            type: string
      - description: For unsized issues
        in: query
        name: defaultPoints
        schema:
          type: number
      - in: query
        name: epic
        schema:
          type: array
          items:
            type: string
      - in: query
        name: version
        schema:
          type: array
          items:
            type: string
      - in: query
        name: label
        schema:
          type: array
          items:
            type: string
      - in: query
        name: type
        schema:
          type: array
          items:
            type: string
      - in: query
        name: source
        schema:
          type: array
          items:
            type: string
      - description: Take an export that is not whole
        in: query
        name: partial
        schema:
          type: boolean
      requestBody:
        content:
          application/octet-stream:
            example: |-
              id,created,resolved,points
              1,2026-01-05,2026-01-09,3
              2,2026-01-05,2026-01-15,5
              3,2026-01-05,2026-01-16,2
              4,2026-01-05,2026-01-28,8
              5,2026-01-05,2026-01-30,3
              6,2026-01-05,,5
              7,2026-01-05,,3
              8,2026-01-05,,8
              9,2026-01-05,,2
              10,2026-01-05,,5
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The forecast, and how the export was read"
          content:
            application/json:
              schema:
                allOf:
                - $ref: "#/components/schemas/BacklogForecast"
                - $ref: "#/components/schemas/WithReading"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: forecastExport
  /api/v1/guide:
    get:
      summary: "What each driver, scale factor and rating means"
      tags:
      - Estimates
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guide"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getGuide
  /api/v1/maintenance/changes:
    post:
      summary: Read the lines added and modified a year from a cloc --diff --json
        report
      description: '`months` is the time between the two versions. `languages` and
        `excludeLanguages` are comma-separated. Put the answer''s `addedSloc` and
        `modifiedSloc` in a plan.'
      tags:
      - Maintenance
      parameters:
      - name: excludeLanguages
        in: query
        schema:
          type: string
      - name: languages
        in: query
        schema:
          type: string
      - name: months
        in: query
        schema:
          type: number
          format: double
          default: 12.0
      requestBody:
        content:
          application/octet-stream:
            example: |-
              {"header": {"cloc_version": "2.00"},
               "added": {"Java": {"code": 2400}}, "modified": {"Java": {"code": 1900}},
               "removed": {"Java": {"code": 700}}, "same": {"Java": {"code": 18400}},
               "SUM": {"added": {"code": 2400}, "modified": {"code": 1900},
                       "removed": {"code": 700}, "same": {"code": 18400}}}
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/YearlyChange"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: readYearlyChange
  /api/v1/maintenance/projections:
    post:
      summary: Project the maintenance of a project sent in the request; nothing is
        stored
      tags:
      - Maintenance
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectionRequest"
            example:
              project:
                name: Billing
                modules:
                - name: Ledger
                  laborRate: 9000
                  size:
                    newSloc: 50000
              plan:
                years: 10
                addedPercent: 5
                modifiedPercent: 10
                su: 30
                unfm: 0.4
                laborRate: 8000
                inflationPercent: 3
                discountPercent: 7
                ratings:
                  APEX: H
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Projection"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: projectMaintenance
  /api/v1/maintenance/projects:
    get:
      summary: List maintenance plans in project id order
      tags:
      - Maintenance
      parameters:
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePlanSummary"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listPlans
  /api/v1/maintenance/projects/{id}:
    put:
      summary: Create (201) or replace (200) a project's plan
      description: "From then on the projection follows the project and its model,\
        \ and counts in the portfolio. A plan for one `module` is kept beside the\
        \ project's, and is read and deleted with `?module=`."
      tags:
      - Maintenance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MaintenancePlan"
            example:
              years: 10
              addedPercent: 5
              modifiedPercent: 10
              su: 30
              unfm: 0.4
              laborRate: 8000
              inflationPercent: 3
              discountPercent: 7
              ratings:
                APEX: H
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putPlan
    get:
      summary: Read a project's plan and its projection
      tags:
      - Maintenance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: module
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanState"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPlan
    delete:
      summary: Delete a project's plan
      tags:
      - Maintenance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: module
        in: query
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: deletePlan
  /api/v1/maintenance/projects/{id}/projections:
    post:
      summary: Try a plan on a stored project; nothing is stored
      tags:
      - Maintenance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MaintenancePlan"
            example:
              years: 10
              addedPercent: 5
              modifiedPercent: 10
              su: 30
              unfm: 0.4
              laborRate: 8000
              inflationPercent: 3
              discountPercent: 7
              ratings:
                APEX: H
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Projection"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: previewPlan
  /api/v1/maintenance/projects/{id}/years.csv:
    get:
      summary: Download a projection's years as CSV
      tags:
      - Maintenance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: module
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPlanYears
  /api/v1/models:
    get:
      summary: List the newest version of each model
      tags:
      - Models
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelList"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listModels
    post:
      summary: "Create a model from another, with any changes"
      tags:
      - Models
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewModel"
            example:
              id: payments
              from: cocomo-ii-2000
              name: Payments unit
              parameters:
                a: 3.1
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: createModel
  /api/v1/models/{model}:
    get:
      summary: "Read a model: `default`, an id, or `id@version`"
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelState"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getModel
    patch:
      summary: "Make a new version with some values changed, and re-estimate the model's\
        \ followers"
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ModelPatch"
            example:
              parameters:
                a: 3.2
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: editModel
  /api/v1/models/{model}/comparison:
    get:
      summary: "List the values in which a model differs from another, by default\
        \ the organisation's"
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
          default: default
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelComparison"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: compareModels
  /api/v1/models/{model}/file:
    put:
      summary: "Import a model file as the next version of a model, or as a new one"
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            examples:
              exported:
                externalValue: /api/v1/models/cocomo-ii-2000/file
            schema:
              type: string
              format: binary
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: importModel
    get:
      summary: Export a model as a file
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: string
                format: binary
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: exportModel
  /api/v1/models/{model}/impact:
    post:
      summary: "See which projects a model file would move, as the next version of\
        \ a model"
      description: "Nothing is stored. One request examines up to 2,000 projects;\
        \ pass its next as after for more."
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
      - name: makeDefault
        in: query
        schema:
          type: boolean
      requestBody:
        content:
          application/octet-stream:
            examples:
              exported:
                externalValue: /api/v1/models/cocomo-ii-2000/file
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelImpact"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: previewModel
  /api/v1/models/{model}/versions:
    get:
      summary: "List a model's versions, newest first"
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: integer
          format: int32
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageModelSummary"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listModelVersions
  /api/v1/portfolio:
    get:
      summary: "The totals of the selected projects, with their range"
      tags:
      - Portfolio
      parameters:
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "id:months, to delay or pause a project as in a scenario"
        name: delay
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a project to drop, as in a scenario"
        name: drop
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a saved scenario, on top of which drop and delay are\
          \ laid"
        name: saved
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolio
  /api/v1/portfolio/attention:
    get:
      summary: "The projects that need attention, the gravest first, each with its\
        \ reasons"
      description: "As CSV, all of them."
      tags:
      - Portfolio
      parameters:
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - name: limit
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listProjectsNeedingAttention
  /api/v1/portfolio/board-report.html:
    get:
      summary: "The board report, as one printable file"
      description: "`since` is the id of the snapshot to explain the change from,\
        \ by default the latest."
      tags:
      - Portfolio
      parameters:
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "id:months, to delay or pause a project as in a scenario"
        name: delay
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a project to drop, as in a scenario"
        name: drop
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a saved scenario, on top of which drop and delay are\
          \ laid"
        name: saved
        in: query
        schema:
          type: string
      - name: since
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: The file
          content:
            text/html: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: printBoardReport
  /api/v1/portfolio/board-report.xlsx:
    get:
      summary: "The board report, as a workbook"
      description: "`since` is the id of the snapshot to explain the change from,\
        \ by default the latest."
      tags:
      - Portfolio
      parameters:
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "id:months, to delay or pause a project as in a scenario"
        name: delay
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a project to drop, as in a scenario"
        name: drop
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a saved scenario, on top of which drop and delay are\
          \ laid"
        name: saved
        in: query
        schema:
          type: string
      - name: since
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: The file
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: exportBoardReport
  /api/v1/portfolio/comparison:
    get:
      summary: "Compare two snapshots, or one with now, with recalibration apart from\
        \ project changes"
      description: "As CSV, every project that differs."
      tags:
      - Portfolio
      parameters:
      - name: after
        in: query
        schema:
          type: string
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - required: true
        name: from
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - name: limit
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - name: to
        in: query
        schema:
          type: string
          default: now
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: comparePortfolios
  /api/v1/portfolio/demand:
    get:
      summary: "Staff and spending by month and fiscal year, against capacity"
      description: "As CSV, the months."
      tags:
      - Portfolio
      parameters:
      - description: "People available, in place of the line in the settings"
        name: capacity
        in: query
        schema:
          type: string
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "id:months, to delay or pause a project as in a scenario"
        name: delay
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a project to drop, as in a scenario"
        name: drop
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "plan, as when left out, for the estimates; forecast for each\
          \ project's outlook"
        name: follow
        in: query
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: "The first month to show, such as 2027-01"
        name: from
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a saved scenario, on top of which drop and delay are\
          \ laid"
        name: saved
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - description: The last month to show
        name: to
        in: query
        schema:
          type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioDemand
  /api/v1/portfolio/fiscal-years:
    get:
      summary: The demand without its months
      tags:
      - Portfolio
      parameters:
      - description: "People available, in place of the line in the settings"
        name: capacity
        in: query
        schema:
          type: string
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "id:months, to delay or pause a project as in a scenario"
        name: delay
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a project to drop, as in a scenario"
        name: drop
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "plan, as when left out, for the estimates; forecast for each\
          \ project's outlook"
        name: follow
        in: query
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: "The first month to show, such as 2027-01"
        name: from
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a saved scenario, on top of which drop and delay are\
          \ laid"
        name: saved
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - description: The last month to show
        name: to
        in: query
        schema:
          type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioFiscalYears
  /api/v1/portfolio/groups:
    get:
      summary: "The totals by status, health, stage, currency, model or a tag, as\
        \ in by=tag:unit"
      tags:
      - Portfolio
      parameters:
      - name: by
        in: query
        schema:
          type: string
          default: status
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioGroups
  /api/v1/portfolio/levelling:
    post:
      summary: The least delay with which the selected projects fit their capacity
        lines and budgets
      description: "Stores nothing. The answer is a scenario, to be tried with the\
        \ same parameters. With Accept: application/x-ndjson it is the last line,\
        \ after lines that give the progress from 0 to 1."
      tags:
      - Portfolio
      parameters:
      - description: "People available, in place of the line in the settings"
        name: capacity
        in: query
        schema:
          type: string
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "plan, as when left out, for the estimates; forecast for each\
          \ project's outlook"
        name: follow
        in: query
        schema:
          type: string
      - description: "The first month to show, such as 2027-01"
        name: from
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - description: The last month to show
        name: to
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LevellingRequest"
            example:
              maxDelayMonths: 12
              priorities:
                billing: 3
              fixed:
              - kiosk
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema: {}
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: levelPortfolio
  /api/v1/portfolio/projects:
    get:
      summary: A sorted page of project rows
      description: As CSV it holds every page.
      tags:
      - Portfolio
      parameters:
      - name: after
        in: query
        schema:
          type: string
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "id:months, to delay or pause a project as in a scenario"
        name: delay
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The id of a project to drop, as in a scenario"
        name: drop
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - name: limit
        in: query
        schema:
          type: string
      - description: "The id of a saved scenario, on top of which drop and delay are\
          \ laid"
        name: saved
        in: query
        schema:
          type: string
      - description: "Text in the id, the name or a tag's value"
        name: search
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "A field of a row, such as name; -effortPm for descending"
        name: sort
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listPortfolioProjects
  /api/v1/portfolio/projects/{id}:
    get:
      summary: "One project's row, with the revision and model that the portfolio\
        \ has"
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - name: snapshot
        in: query
        schema:
          type: string
          default: now
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioProject
  /api/v1/portfolio/saved-scenarios:
    get:
      summary: "List the saved scenarios, the last saved first"
      tags:
      - Portfolio
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SavedScenarioList"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listSavedScenarios
    post:
      summary: Save a scenario under a name
      tags:
      - Portfolio
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NamedScenario"
            example:
              name: Billing later
              delayMonths:
                billing: 6
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioReport"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: createSavedScenario
  /api/v1/portfolio/saved-scenarios/{id}:
    put:
      summary: "Save a scenario with an id of your own, or in place of another"
      description: It takes its projects as they now are. 409 while the other is applied
        and can be undone.
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NamedScenario"
            example:
              name: Billing later
              delayMonths:
                billing: 6
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioReport"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putSavedScenario
    get:
      summary: "Read a saved scenario, with what applying it would do or has done\
        \ to each project"
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioReport"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getSavedScenario
    delete:
      summary: Delete a saved scenario
      description: What it has applied stays applied.
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: deleteSavedScenario
  /api/v1/portfolio/saved-scenarios/{id}/apply:
    post:
      summary: Apply a saved scenario to its projects
      description: "202 once the changes are stored to be sent; read the scenario\
        \ for each project's answer. 409, and nothing is sent, if a project that cannot\
        \ be changed is not left out."
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScenarioConsent"
            example:
              leaveOut: []
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioReport"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: applySavedScenario
  /api/v1/portfolio/saved-scenarios/{id}/undo:
    post:
      summary: Put back what applying a scenario replaced
      description: It answers as applying does.
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScenarioConsent"
            example:
              leaveOut: []
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioReport"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: undoSavedScenario
  /api/v1/portfolio/scenario-comparison:
    get:
      summary: "The totals and demand as they are, and in each of up to six saved\
        \ scenarios"
      tags:
      - Portfolio
      parameters:
      - description: "People available, in place of the line in the settings"
        name: capacity
        in: query
        schema:
          type: string
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "plan, as when left out, for the estimates; forecast for each\
          \ project's outlook"
        name: follow
        in: query
        schema:
          type: string
      - description: "The first month to show, such as 2027-01"
        name: from
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - description: The id of a saved scenario; repeat it
        name: saved
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - description: The last month to show
        name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioComparison"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: compareSavedScenarios
  /api/v1/portfolio/scenarios:
    post:
      summary: The totals and demand with some projects dropped or delayed
      description: Stores nothing.
      tags:
      - Portfolio
      parameters:
      - description: "People available, in place of the line in the settings"
        name: capacity
        in: query
        schema:
          type: string
      - description: "From 0 to 1, in place of the one in the settings"
        name: correlation
        in: query
        schema:
          type: string
      - name: currency
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "true or false: whether the project has a start date"
        name: dated
        in: query
        schema:
          type: string
      - description: "plan, as when left out, for the estimates; forecast for each\
          \ project's outlook"
        name: follow
        in: query
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: "The first month to show, such as 2027-01"
        name: from
        in: query
        schema:
          type: string
      - description: "green, amber or red"
        name: health
        in: query
        schema:
          type: array
          items:
            type: string
      - name: snapshot
        in: query
        schema:
          type: string
      - description: "planned, active, on-hold, finished or cancelled"
        name: status
        in: query
        schema:
          type: array
          items:
            type: string
      - description: name:value. Values of one name are alternatives; different names
          must all match.
        name: tag
        in: query
        schema:
          type: array
          items:
            type: string
      - description: The last month to show
        name: to
        in: query
        schema:
          type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Scenario"
            example:
              drop:
              - kiosk
              delayMonths:
                billing: 6
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema: {}
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: tryPortfolioScenario
  /api/v1/portfolio/settings:
    put:
      summary: Replace the portfolio's settings
      tags:
      - Portfolio
      parameters:
      - name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PortfolioSettings"
            example:
              reportingCurrency: USD
              rates:
                EUR: 1.08
              fiscalYearStartMonth: 4
              correlation: 0.3
              capacity:
              - staff: 120
              - from: 2028-01
                staff: 150
              snapshotSchedule: monthly
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PortfolioSettings"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putPortfolioSettings
    get:
      summary: "Read the rates, fiscal year, correlation, capacity and snapshot schedule"
      tags:
      - Portfolio
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PortfolioSettings"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioSettings
  /api/v1/portfolio/snapshots:
    post:
      summary: Take a snapshot of the whole portfolio
      tags:
      - Portfolio
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewPortfolioSnapshot"
            example:
              name: Budget 2027
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PortfolioSnapshot"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: takePortfolioSnapshot
    get:
      summary: "List the portfolio's snapshots, newest first"
      description: "As CSV it holds every page, oldest first."
      tags:
      - Portfolio
      parameters:
      - name: after
        in: query
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listPortfolioSnapshots
  /api/v1/portfolio/snapshots/{id}:
    get:
      summary: Read a snapshot's totals
      description: Pass its id as snapshot to any other view for the rest.
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioSnapshot
    delete:
      summary: Delete a snapshot of the portfolio for good
      tags:
      - Portfolio
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: deletePortfolioSnapshot
  /api/v1/portfolio/status:
    get:
      summary: How far the view and the SQL mart are behind
      tags:
      - Portfolio
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PortfolioStatus"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioStatus
  /api/v1/portfolio/stream:
    get:
      summary: "Server-sent events that name each changed project, once the views\
        \ show it"
      tags:
      - Portfolio
      responses:
        "200":
          description: OK
          content:
            text/event-stream:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Changes"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: streamPortfolioChanges
  /api/v1/portfolio/trend:
    get:
      summary: "The whole portfolio's totals at each snapshot, and now"
      tags:
      - Portfolio
      parameters:
      - description: "json or csv; without it, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPortfolioTrend
  /api/v1/project-comparisons:
    get:
      summary: Divide the difference between two projects among its causes
      description: '`from` and `to` are ids. `exchangeRate` is one unit of the currency
        of `from` in that of `to`.'
      tags:
      - Projects
      parameters:
      - name: exchangeRate
        in: query
        schema:
          type: number
          format: double
      - name: from
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectComparison"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: compareProjects
  /api/v1/project-imports:
    post:
      summary: "Import NDJSON, a project file, an .est file, a table of modules or\
        \ a code counter's report"
      tags:
      - Files
      parameters:
      - description: "Roles and units of a table's columns: Size=size:ksloc,Owner=ignore"
        name: columns
        in: query
        schema:
          type: array
          items:
            type: string
      - description: dmy or mdy
        name: dateOrder
        in: query
        schema:
          type: string
      - description: point or comma
        name: decimalMark
        in: query
        schema:
          type: string
      - description: Such as windows-1251
        name: encoding
        in: query
        schema:
          type: string
      - description: Leave these languages of a report out
        name: excludeLanguages
        in: query
        schema:
          type: string
      - description: "A table's header: 3, 3-4 for two rows, or none"
        name: headerRow
        in: query
        schema:
          type: string
      - description: For a file with one project
        name: id
        in: query
        schema:
          type: string
      - description: Converts the function points of a table's rows that name no language
        name: language
        in: query
        schema:
          type: string
      - description: "Count only these languages of a report: Java,Kotlin"
        name: languages
        in: query
        schema:
          type: string
      - description: "create, replace or add-modules. Default: replace if an id is\
          \ given, else create"
        name: mode
        in: query
        schema:
          type: string
      - description: For a project that its file does not name
        name: name
        in: query
        schema:
          type: string
      - description: "A character, or tab"
        name: separator
        in: query
        schema:
          type: string
      - description: A worksheet's name or number
        name: sheet
        in: query
        schema:
          type: string
      - description: "Rows of a table to leave out: 7,12-15 or 20-"
        name: skipRows
        in: query
        schema:
          type: string
      - description: Converts all function points of a table
        name: slocPerFunctionPoint
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/x-ndjson:
            example: |-
              {"id": "a", "name": "A", "modules": [{"name": "Core", "size": {"newSloc": 10000}}]}
              {"id": "b", "name": "B", "modules": [{"name": "Core", "size": {"newSloc": 25000}}]}
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportResult"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: importProjects
  /api/v1/projects:
    get:
      summary: "List, search and sort projects"
      tags:
      - Projects
      parameters:
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      - description: "Text in the id, the name or a tag, as name:value"
        name: search
        in: query
        schema:
          type: string
      - description: "id (the default), name, status, sloc, effortPm, scheduleMonths,\
          \ staff, cost or changedAt; -cost for descending"
        name: sort
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageProjectSummary"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listProjects
  /api/v1/projects/{id}:
    put:
      summary: Create (201) or replace (200) a project
      description: No change makes no new revision.
      tags:
      - Projects
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Project"
            example:
              name: Billing
              scaleFactors:
                PREC: H
                PMAT: L
              currency: USD
              startDate: 2027-01-01
              tags:
                unit: payments
              modules:
              - name: Ledger
                laborRate: 9000
                ratings:
                  RELY: VH
                  CPLX: H+50
                size:
                  newSloc: 20000
                  revl: 10
              - name: Invoices
                laborRate: 8000
                size:
                  functionPoints:
                    unadjusted: 149
                    language: Java
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putProject
    patch:
      summary: Change some fields of a project with a JSON merge patch
      tags:
      - Projects
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/merge-patch+json:
            example:
              schedule: L
            schema:
              type: object
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: patchProject
    get:
      summary: Read a project and its estimate
      tags:
      - Projects
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getProject
    delete:
      summary: Delete a project
      description: "Its revisions stay, and restoring one brings it back."
      tags:
      - Projects
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: deleteProject
  /api/v1/projects/{id}/code-counts:
    post:
      summary: "Set module sizes from a report of cloc, gocloc, scc, tokei, UCC or\
        \ SonarQube"
      tags:
      - Files
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "Roles and units of a table's columns: Size=size:ksloc,Owner=ignore"
        name: columns
        in: query
        schema:
          type: array
          items:
            type: string
      - description: dmy or mdy
        name: dateOrder
        in: query
        schema:
          type: string
      - description: point or comma
        name: decimalMark
        in: query
        schema:
          type: string
      - description: Such as windows-1251
        name: encoding
        in: query
        schema:
          type: string
      - description: Leave these languages of a report out
        name: excludeLanguages
        in: query
        schema:
          type: string
      - description: "A table's header: 3, 3-4 for two rows, or none"
        name: headerRow
        in: query
        schema:
          type: string
      - description: Converts the function points of a table's rows that name no language
        name: language
        in: query
        schema:
          type: string
      - description: "Count only these languages of a report: Java,Kotlin"
        name: languages
        in: query
        schema:
          type: string
      - description: The module that takes the report's total
        name: module
        in: query
        schema:
          type: string
      - description: For a project that its file does not name
        name: name
        in: query
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: "A character, or tab"
        name: separator
        in: query
        schema:
          type: string
      - description: A worksheet's name or number
        name: sheet
        in: query
        schema:
          type: string
      - description: "Rows of a table to leave out: 7,12-15 or 20-"
        name: skipRows
        in: query
        schema:
          type: string
      - description: Converts all function points of a table
        name: slocPerFunctionPoint
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            example: |-
              {"header": {"cloc_version": "2.00"},
               "Java": {"nFiles": 140, "blank": 2900, "comment": 1800, "code": 21000},
               "SUM": {"nFiles": 140, "blank": 2900, "comment": 1800, "code": 21000}}
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Applied"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
        - publisher
      operationId: applyCodeCount
  /api/v1/projects/{id}/comparison:
    get:
      summary: Divide the change between two states of a project among its causes
      description: "`from` and `to` are each a revision number, a snapshot id or `current`."
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
          default: current
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RevisionComparison"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: compareRevisions
  /api/v1/projects/{id}/copies:
    post:
      summary: Save a project as a new one (201)
      description: "Without an `id`, a free one is made from the name; a taken one\
        \ is refused with 409. Tracked points become typed ones. Actuals, history\
        \ and snapshots are not copied."
      tags:
      - Projects
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CopyRequest"
            example:
              name: "Billing, smaller"
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: copyProject
  /api/v1/projects/{id}/explanation:
    get:
      summary: Explain a project's estimate
      description: "Every intermediate value, with its formula and inputs."
      tags:
      - Analysis
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Explanation"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getExplanation
  /api/v1/projects/{id}/exports/basis-of-estimate.html:
    get:
      summary: Write a project's Basis of Estimate
      description: "One printable HTML file with no scripts and no outside links.\
        \ `baseline` is the id of the snapshot to explain the change from, by default\
        \ the baseline of the project's progress. `confidence` is that of the contingency,\
        \ by default 0.7."
      tags:
      - Files
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: baseline
        in: query
        schema:
          type: string
      - name: confidence
        in: query
        schema:
          type: string
      - name: download
        in: query
        schema:
          type: boolean
      - name: revision
        in: query
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: The file
          content:
            text/html: {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: exportBasisOfEstimate
  /api/v1/projects/{id}/exports/{file}:
    get:
      summary: "Download report.txt, Main.csv, Phases.csv, estimate.xlsx or project.json"
      tags:
      - Files
      parameters:
      - name: file
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: The file
          content:
            '*/*': {}
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: exportProject
  /api/v1/projects/{id}/modules:
    delete:
      summary: Remove all modules
      tags:
      - Modules
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: clearModules
    post:
      summary: "Add a module, last or at a position counted from 0"
      tags:
      - Modules
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: position
        in: query
        schema:
          type: integer
          format: int32
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectModule"
            example:
              name: Reports
              laborRate: 8000
              ratings:
                CPLX: L
              size:
                newSloc: 6000
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: addModule
  /api/v1/projects/{id}/modules/{name}:
    delete:
      summary: Remove a module
      tags:
      - Modules
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: removeModule
    put:
      summary: "Replace, rename or add a module"
      tags:
      - Modules
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectModule"
            example:
              name: Reports
              laborRate: 8000
              ratings:
                CPLX: L
              size:
                newSloc: 6000
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: putModule
  /api/v1/projects/{id}/modules/{name}/copy:
    post:
      summary: Copy a module within its project or to another
      description: Answers with the receiver.
      tags:
      - Modules
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Destination"
            example:
              project: kiosk
              name: Daily reports
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: copyModule
  /api/v1/projects/{id}/modules/{name}/move:
    post:
      summary: Move a module within its project or to another
      description: Answers with the receiver.
      tags:
      - Modules
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Destination"
            example:
              position: 0
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: moveModule
  /api/v1/projects/{id}/phases:
    get:
      summary: Divide a project into phases
      description: "Effort, months, staff and cost by phase and activity. `module`\
        \ names one module in place of the whole project. `lifecycle` is `waterfall`\
        \ or `mbase`, by default that of the project's `calendar`."
      tags:
      - Analysis
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: lifecycle
        in: query
        schema:
          type: string
      - name: module
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PhaseDistribution"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getPhases
  /api/v1/projects/{id}/planning:
    post:
      summary: "Plan a project around a team size, a budget or a date"
      description: "Give one of `people`, `budget`, `effortPm`, `finishDate` and `scheduleMonths`.\
        \ The answer has the schedule, the affordable size or the SCED setting, or\
        \ says that it is impossible."
      tags:
      - Analysis
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanningQuestion"
            example:
              people: 5
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanningAnswer"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: planProject
  /api/v1/projects/{id}/progress:
    get:
      summary: "Percent complete, scope growth, forecast and status"
      tags:
      - Progress
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProgressReport"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getProgress
  /api/v1/projects/{id}/progress/baseline:
    put:
      summary: Measure progress against a snapshot
      tags:
      - Progress
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BaselineChoice"
            example:
              snapshot: s19b76daa8004f1c09e2
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProgressReport"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: setBaseline
    delete:
      summary: Measure progress against the present estimate again
      tags:
      - Progress
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProgressReport"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: clearBaseline
  /api/v1/projects/{id}/revisions:
    get:
      summary: "List revisions with who, when and why, newest first"
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageProjectSummary"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listRevisions
  /api/v1/projects/{id}/revisions/{revision}:
    get:
      summary: Read a revision with the estimate that it had
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getRevision
  /api/v1/projects/{id}/revisions/{revision}/restore:
    post:
      summary: "Restore a revision as a new one, which is how to undo"
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: path
        required: true
        schema:
          type: integer
          format: int64
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: restoreRevision
  /api/v1/projects/{id}/simulations:
    post:
      summary: Simulate a project's uncertainty
      description: "A seeded Monte Carlo run of up to 1,000,000 trials over the project's\
        \ low / likely / high inputs and the model's own error: percentiles, curves,\
        \ the chance of meeting the targets together, and the inputs that matter most.\
        \ A tracked project's schedule comes from its forecast."
      tags:
      - Analysis
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SimulationSettings"
            example:
              trials: 10000
              seed: 1
              budget: 1000000
              finishDate: 2028-06-30
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Simulation"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: simulateProject
  /api/v1/projects/{id}/snapshots:
    post:
      summary: Name the project's present state
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SnapshotName"
            example:
              name: Approved budget
        required: true
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        "201":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Snapshot"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: takeProjectSnapshot
    get:
      summary: "List a project's snapshots, newest first"
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSnapshot"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listProjectSnapshots
  /api/v1/projects/{id}/snapshots/{snapshot}:
    get:
      summary: Read a snapshot; its revision holds the whole project
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: snapshot
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Snapshot"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getProjectSnapshot
    delete:
      summary: Delete a snapshot; its revision stays
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: snapshot
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: deleteProjectSnapshot
  /api/v1/projects/{id}/snapshots/{snapshot}/revert:
    post:
      summary: "Revert to a snapshot, keeping the replaced state as a new snapshot"
      tags:
      - History
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: snapshot
        in: path
        required: true
        schema:
          type: string
      - description: "Why, for the history"
        name: reason
        in: query
        schema:
          type: string
      - description: The ETag last seen; 412 if it is out of date
        name: If-Match
        in: header
        schema:
          type: string
      responses:
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectState"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: revertToSnapshot
  /api/v1/projects/{id}/staffing:
    get:
      summary: Plan a project's staffing and spending by month
      description: "People and spending for each month, over all phases, with those\
        \ that come on top of the estimate. These may lie before `startDate` or after\
        \ `finishDate`, the planned finish. `lifecycle` is `waterfall` or `mbase`,\
        \ by default that of the project's `calendar`."
      tags:
      - Analysis
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: lifecycle
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaffingPlan"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getStaffing
  /api/v1/projects/{id}/timeline:
    get:
      summary: Give a project's dates
      description: "The planned finish, `finishDate`; a tracked project's forecast\
        \ finish; and the days of each phase. `lifecycle` is `waterfall` or `mbase`,\
        \ by default that of the project's `calendar`."
      tags:
      - Analysis
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: lifecycle
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dates"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getTimeline
  /api/v1/projects/{id}/work-items:
    get:
      summary: List a project's live work items in id order
      tags:
      - Progress
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageTimedItem"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listWorkItems
    delete:
      summary: "Delete a project's work items, or those whose ids start with a prefix"
      tags:
      - Progress
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: prefix
        in: query
        schema:
          type: string
          default: ""
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProgressReport"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: clearWorkItems
  /api/v1/reestimation:
    get:
      summary: Follow the re-estimation of projects after a new model version or default
      tags:
      - Models
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reestimation"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getReestimation
  /api/v1/sloc-per-point:
    get:
      summary: Suggest lines per point from finished projects
      tags:
      - Progress
      parameters:
      - name: tag
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Suggestion"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: suggestSlocPerPoint
  /api/v1/tracker-connections:
    get:
      summary: List tracker connections
      tags:
      - Trackers
      parameters:
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageConnectionView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listConnections
  /api/v1/tracker-connections/{id}:
    put:
      summary: Create or replace a tracker connection
      tags:
      - Trackers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConnectionSettings"
            example:
              tracker: jira
              secret: replace-with-a-long-random-text
              mapping:
                projects:
                  BILL: billing
                modules:
                  ledger: Ledger
                pointsField: customfield_10016
                defaultPoints: 3
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: putConnection
    get:
      summary: "Read a tracker connection, without its secret"
      tags:
      - Trackers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getConnection
    delete:
      summary: Delete a tracker connection
      description: Its work items stay in their projects.
      tags:
      - Trackers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - admin
      operationId: deleteConnection
  /api/v1/tracker-connections/{id}/deliveries:
    get:
      summary: A connection's last 50 deliveries and what became of each
      tags:
      - Trackers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Recent"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: listDeliveries
  /api/v1/tracker-connections/{id}/resyncs:
    post:
      summary: Load a backlog from the tracker's own CSV or JSON export
      description: "Also takes the table options encoding, separator, decimalMark,\
        \ dateOrder and sheet."
      tags:
      - Trackers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: exportedAt
        in: query
        schema:
          type: string
      - name: force
        in: query
        schema:
          type: boolean
      - name: partial
        in: query
        schema:
          type: boolean
      - name: source
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            example: |-
              Issue key,Issue id,Status,Component/s,Story Points,Created,Resolved
              BILL-8,10008,Done,ledger,5,2026-02-02,2026-03-05
              BILL-9,10009,To Do,ledger,3,2026-02-16,
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Result"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - estimator
      operationId: resync
  /api/v1/tracker-connections/{id}/resyncs/latest:
    get:
      summary: "When a connection was last resynced, and with what result"
      tags:
      - Trackers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Latest"
        "401":
          description: Not Authorized
        "403":
          description: Not Allowed
        default:
          $ref: "#/components/responses/Problem"
      security:
      - SecurityScheme:
        - viewer
      operationId: getLatestResync
  /api/v1/webhooks/{connection}:
    post:
      summary: Receive a tracker's own webhook
      description: "401 for a wrong signature, 503 in an outage."
      tags:
      - Trackers
      parameters:
      - name: connection
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            example: |-
              {"webhookEvent": "jira:issue_updated",
               "issue": {"id": "10008", "key": "BILL-8",
                         "fields": {"status": {"name": "Done"}, "components": [{"name": "ledger"}], "customfield_10016": 5,
                                    "updated": "2026-03-05T09:30:00.000+0000"}}}
            schema:
              type: string
              format: binary
        required: true
      responses:
        "2XX":
          description: Success
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Delivery"
        default:
          $ref: "#/components/responses/Problem"
      operationId: receiveWebhook
info:
  title: COCOMO II platform
  version: "1"
  license:
    name: Apache-2.0
