asyncapi: 3.0.0
info:
  title: COCOMO II platform events
  version: "1"
  license: {name: Apache-2.0}
  description: |
    Every record is a CloudEvent 1.0 with a JSON body. The services write the binary mode, where the attributes are
    `ce_` headers, and read the binary and the structured mode. A message's `name` is its CloudEvents `type`.

    Any record can arrive more than once. Compacted topics carry whole state, so keep the highest revision of each key.
    Later releases may add fields to what the services publish; ignore those you do not know. In the other direction,
    a field that the estimation service does not know sets the event aside.

    Schemas are JSON Schema draft 7.
defaultContentType: application/json

servers:
  kafka: {host: "localhost:9092", protocol: kafka}

channels:
  projectChanges:
    address: cocomo.project-changes
    description: What trackers and other tools report. The key and the subject are the project's id.
    messages:
      workItemChanged: {$ref: "#/components/messages/workItemChanged"}
      projectPut: {$ref: "#/components/messages/projectPut"}
      projectRemoved: {$ref: "#/components/messages/projectRemoved"}
      projectFinished: {$ref: "#/components/messages/projectFinished"}
      modulePut: {$ref: "#/components/messages/modulePut"}
      moduleRemoved: {$ref: "#/components/messages/moduleRemoved"}
      ratingsChanged: {$ref: "#/components/messages/ratingsChanged"}
      planChanged: {$ref: "#/components/messages/planChanged"}
  projects:
    address: cocomo.projects
    description: Compacted. The key is the project's id.
    messages:
      projectRevised: {$ref: "#/components/messages/projectRevised"}
  models:
    address: cocomo.models
    description: Compacted. The key is `id@version`, or `default`.
    messages:
      modelVersioned: {$ref: "#/components/messages/modelVersioned"}
      modelMadeDefault: {$ref: "#/components/messages/modelMadeDefault"}
  calibrations:
    address: cocomo.calibrations
    description: Compacted. The key is the calibration's id.
    messages:
      calibrationDecided: {$ref: "#/components/messages/calibrationDecided"}
  maintenance:
    address: cocomo.maintenance
    description: Compacted. The key is the project's id.
    messages:
      maintenanceProjected: {$ref: "#/components/messages/maintenanceProjected"}
  audit:
    address: cocomo.audit
    description: Compacted. The key is the subject, or `subject/holder`.
    messages:
      auditTallied: {$ref: "#/components/messages/auditTallied"}
      auditCompared: {$ref: "#/components/messages/auditCompared"}
  deadLetters:
    address: cocomo.{topic}.dead-letter
    description: Records of a topic that a consumer could never apply. The key is the dead letter's id.
    parameters:
      topic: {enum: [project-changes, projects, models, calibrations, maintenance, audit]}
    messages:
      eventSetAside: {$ref: "#/components/messages/eventSetAside"}

operations:
  applyProjectChanges:
    action: receive
    summary: The estimation service applies changes. `POST /api/v1/events` puts them on the same topic.
    channel: {$ref: "#/channels/projectChanges"}
  publishProjects:
    action: send
    summary: From the estimation service, for calibration, maintenance and the portfolio.
    channel: {$ref: "#/channels/projects"}
  publishModels:
    action: send
    summary: From the estimation service, for calibration and maintenance.
    channel: {$ref: "#/channels/models"}
  publishCalibrations:
    action: send
    summary: From the calibration service, for estimation.
    channel: {$ref: "#/channels/calibrations"}
  publishMaintenance:
    action: send
    summary: From the maintenance service, for the portfolio.
    channel: {$ref: "#/channels/maintenance"}
  publishAudits:
    action: send
    summary: Between estimation, maintenance and the portfolio, to find copies that differ from what is stored.
    channel: {$ref: "#/channels/audit"}
  publishDeadLetters:
    action: send
    summary: From any service.
    channel: {$ref: "#/channels/deadLetters"}

components:
  messages:
    workItemChanged:
      name: cocomo.work-item.changed
      summary: The whole state of one work item. The state with the latest time stands.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload: {$ref: "#/components/schemas/WorkItem"}
      examples:
        - payload: {id: BILL-7, module: Ledger, points: 5, done: false, hoursSpent: 2.5}
    projectPut:
      name: cocomo.project.put
      summary: Creates a project or replaces all that is typed in it.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload: {$ref: "#/components/schemas/Project"}
      examples:
        - payload: {name: Billing, modules: [{name: Ledger, size: {newSloc: 10000}}]}
    projectRemoved:
      name: cocomo.project.removed
      summary: Deletes a project. Its data, if any, is ignored.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload: {type: object}
      examples:
        - payload: {}
    projectFinished:
      name: cocomo.project.finished
      summary: Marks a project finished, which also takes it to the calibration archive. `effortPm` is required.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload: {$ref: "#/components/schemas/Actuals"}
      examples:
        - payload: {effortPm: 48, scheduleMonths: 13}
    modulePut:
      name: cocomo.module.put
      summary: Adds a module, or replaces the one with this name.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload: {$ref: "#/components/schemas/Module"}
      examples:
        - payload: {name: Reports, size: {newSloc: 2000}}
    moduleRemoved:
      name: cocomo.module.removed
      headers: {$ref: "#/components/schemas/Attributes"}
      payload: {type: object, required: [name], properties: {name: {type: string}}}
      examples:
        - payload: {name: Reports}
    planChanged:
      name: cocomo.plan.changed
      summary: Moves, pauses or cancels the project, unless it has been edited since `seenRevision`. The answer is in the next revision's `edits`.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [id, seenRevision, plan, reason]
        properties:
          id: {type: string, description: "The sender's name for this change. One that has been answered is passed over."}
          seenRevision: {type: integer, minimum: 1}
          plan:
            type: object
            description: All five are replaced, so one that is absent is removed.
            required: [status]
            properties:
              startDate: {type: string, format: date}
              status: {enum: [planned, active, on-hold, finished, cancelled]}
              actualEffortPm: {type: number}
              actualFinishDate: {type: string, format: date}
              pauses: {$ref: "#/components/schemas/Pauses"}
          reason: {type: string, description: For the project's history}
      examples:
        - payload: {id: budget-cut-1, seenRevision: 5, plan: {status: cancelled}, reason: Budget cut}
    ratingsChanged:
      name: cocomo.ratings.changed
      summary: Sets the ratings that it names and leaves the others. `ratings` are those of `module`.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        minProperties: 1
        dependencies: {ratings: [module]}
        properties:
          module: {type: string}
          ratings: {$ref: "#/components/schemas/Ratings"}
          scaleFactors: {$ref: "#/components/schemas/Ratings"}
          schedule: {$ref: "#/components/schemas/Rating"}
      examples:
        - payload: {module: Ledger, ratings: {RELY: VH}, scaleFactors: {PMAT: H}}
    projectRevised:
      name: cocomo.project.revised
      summary: One revision of a project with its estimate. A deletion is a revision without either.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload: {$ref: "#/components/schemas/ProjectState"}
    modelVersioned:
      name: cocomo.model.versioned
      summary: One version of a model, which never changes. The published models come with the code and are not sent.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [model, change]
        properties:
          model: {$ref: "#/components/schemas/Model"}
          change: {$ref: "#/components/schemas/Change"}
          calibration: {type: string, description: The calibration that its values come from}
    modelMadeDefault:
      name: cocomo.model.made-default
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [model, revision, change]
        properties:
          model: {type: string}
          revision: {type: integer}
          change: {$ref: "#/components/schemas/Change"}
    calibrationDecided:
      name: cocomo.calibration.decided
      summary: A calibration was accepted, or its acceptance undone.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [calibration, revision, accepted, fitted, base, makeDefault, change]
        properties:
          calibration: {type: string}
          revision: {type: integer}
          accepted: {type: boolean}
          fitted: {$ref: "#/components/schemas/Model"}
          base: {$ref: "#/components/schemas/ModelId"}
          makeDefault: {type: boolean}
          change: {$ref: "#/components/schemas/Change"}
    maintenanceProjected:
      name: cocomo.maintenance.projected
      summary: A project's maintenance, year by year from the end of development.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [projectId, revision, projectRevision, deleted, currency, years]
        properties:
          projectId: {type: string}
          revision: {type: integer}
          projectRevision: {type: integer}
          deleted: {type: boolean}
          currency: {type: string}
          years:
            type: array
            items:
              type: object
              required: [year, effortPm, cost]
              properties: {year: {type: integer}, effortPm: {type: number}, cost: {type: number}}
    auditTallied:
      name: cocomo.audit.tallied
      summary: What the owner of the projects or of the plans has stored, deleted ones included.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [subject, takenAt, nextAt, count, digests]
        properties:
          subject: {type: string}
          takenAt: {type: string, format: date-time}
          nextAt: {type: string, format: date-time}
          count: {type: integer}
          digests: {type: array, items: {type: string}, description: Of the ids and revisions in each group of ids}
    auditCompared:
      name: cocomo.audit.compared
      summary: How one service's copy compares with a tally. The owner sends the differing groups again.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [subject, holder, checkedAt, overdueAt, expectedCount, heldCount, differing, unsettled]
        properties:
          subject: {type: string}
          holder: {type: string}
          checkedAt: {type: string, format: date-time}
          overdueAt: {type: string, format: date-time}
          expectedCount: {type: integer}
          heldCount: {type: integer}
          differing: {type: array, items: {type: integer}, description: Groups that differ and have stood still}
          unsettled: {type: integer, description: How many other groups differ}
    eventSetAside:
      name: cocomo.event.set-aside
      summary: A record and why it cannot apply. Content over 1 MiB is left out here, and kept in the store for a replay.
      headers: {$ref: "#/components/schemas/Attributes"}
      payload:
        type: object
        required: [id, consumer, reason, topic, partition, offset, arrivedAt, headers]
        properties:
          id: {type: string}
          consumer: {type: string}
          reason: {type: string}
          topic: {type: string}
          partition: {type: integer}
          offset: {type: integer}
          arrivedAt: {type: string, format: date-time}
          key: {type: string}
          headers: {type: object, additionalProperties: {type: string}}
          value: {type: string, description: The content if it is text}
          valueBase64: {type: string, description: The content if it is not}

  schemas:
    Attributes:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type, ce_subject]
      additionalProperties: {type: string}
      properties:
        ce_specversion: {const: "1.0"}
        ce_id: {type: string}
        ce_source: {type: string}
        ce_type: {type: string}
        ce_subject: {type: string, description: The id of what the event is about}
        ce_time: {type: string, format: date-time, description: Orders project changes; their arrival time if absent}
        ce_formatversion: {const: "1", description: The version of the body's format}

    WorkItem:
      type: object
      required: [id]
      properties:
        id: {type: [string, integer], maxLength: 500, description: Unique within the project}
        module: {type: [string, "null"], maxLength: 500}
        points: {type: [number, "null"], minimum: 0, maximum: 1000000}
        done: {type: [boolean, "null"]}
        hoursSpent: {type: [number, "null"], minimum: 0, maximum: 1000000, description: Without its children's}
        deleted: {type: [boolean, "null"]}
        parent: {type: [string, integer, "null"], maxLength: 500}
        sequence: {type: [integer, "null"], description: Orders states that have the same time}
        created: {type: [string, "null"], description: "The day on which it was filed, as a date or a time"}
        resolved: {type: [string, "null"], description: "The day on which it was done, as a date or a time"}
        dropped: {type: [boolean, "null"], description: "It leaves the scope, but its hours still count"}
        unsized:
          type: [boolean, "null"]
          description: Whether an item of no points takes the mean size. By default one does that gives neither points nor a parent

    Change:
      type: object
      required: [by, at, cause, summary]
      properties:
        by: {type: string}
        at: {type: string, format: date-time}
        cause: {enum: [user, tracker, model]}
        summary: {type: string}

    Pauses:
      type: array
      description: Whole months in which nothing is done, in order. They move the portfolio's outlook.
      items:
        type: object
        required: [from, months]
        properties:
          from: {type: string, format: date}
          months: {type: integer, minimum: 1, maximum: 240}

    ProjectState:
      type: object
      required: [id, revision, deleted, change, tracking, recalibration]
      properties:
        id: {type: string}
        revision: {type: integer, minimum: 1}
        deleted: {type: boolean}
        change: {$ref: "#/components/schemas/Change"}
        project: {$ref: "#/components/schemas/Project"}
        estimate: {$ref: "#/components/schemas/Estimate"}
        edits:
          type: object
          description: Absent if this revision is the last edit and no plan change has been answered.
          required: [lastRevision, answers]
          properties:
            lastRevision: {type: integer, description: The last revision that changed `project`}
            answers:
              type: array
              description: To the latest 20 plan changes, oldest first
              items:
                type: object
                required: [id, revision]
                properties:
                  id: {type: string}
                  revision: {type: integer}
                  refusal: {type: string, description: Absent if the change was made}
        tracking:
          type: object
          description: What trackers say. The estimate counts these points on top of what is typed in `project`.
          properties:
            pointsByModule: {$ref: "#/components/schemas/Figures"}
            progress: {$ref: "#/components/schemas/Progress"}
            renamedModules:
              type: object
              additionalProperties: {type: string}
              description: What modules were called before, to what they are called now
            life: {type: integer, description: "The revision that created this project, if a deleted one had its id"}
        recalibration:
          type: object
          description: The running total of what changes of model alone have done to the estimate.
          properties: {effortPm: {type: number}, cost: {type: number}}

    Progress:
      type: object
      required: [points, pointsDone, hoursSpent, percentComplete]
      properties:
        points: {type: number}
        pointsDone: {type: number}
        hoursSpent: {type: number}
        spentEffortPm: {type: number}
        percentComplete: {type: number}
        scopeGrowthPercent: {type: number}
        forecastEffortPm: {type: number}
        forecastCost: {type: number}
        forecastFinishDate: {type: string, format: date}
        status: {enum: [green, amber, red]}
        asOf: {type: string, format: date, description: The day of the latest change to any item}
        statusReason: {type: string}
        forecast:
          type: object
          properties:
            madeOn: {type: string, format: date}
            finish:
              type: object
              properties:
                p10: {type: string, format: date}
                p50: {type: string, format: date}
                p85: {type: string, format: date}
                p90: {type: string, format: date}
            steadyFinishDate: {type: string, format: date, description: If pace and scope stay as they are}
            basis:
              type: object
              properties:
                method: {enum: [none, finished, estimate, history]}
                historyPercent: {type: number}
                pooledProjects: {type: integer}
                scopePercent: {type: number}
            stalledSince: {type: string, format: date}
            validUntil: {type: string, format: date, description: A new revision follows after this day}
        baseline:
          type: object
          properties:
            snapshot: {type: string}
            name: {type: string}
            points: {type: number}
            effortPm: {type: number}
            scheduleMonths: {type: number}

    Project:
      type: object
      required: [name]
      properties:
        name: {type: string}
        notes: {type: string}
        stage: {enum: [post-architecture, early-design, application-composition]}
        model: {type: string, description: "`default`, a model id, or `id@version`"}
        scaleFactors: {$ref: "#/components/schemas/Ratings"}
        processAreas: {type: object, additionalProperties: {type: string}}
        schedule: {$ref: "#/components/schemas/Rating"}
        hoursPerPersonMonth: {type: number}
        currency: {type: string, pattern: "^[A-Za-z]{3}$"}
        startDate: {type: string, format: date}
        status: {enum: [planned, active, on-hold, finished, cancelled]}
        actuals: {$ref: "#/components/schemas/Actuals"}
        tags: {type: object, additionalProperties: {type: string}}
        modules: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/Module"}}
        lineKind: {enum: [logical, physical, mixed], description: "What was counted, where sizes came from a count"}
        correlation: {type: number, minimum: 0, maximum: 1}
        pauses: {$ref: "#/components/schemas/Pauses"}
        risks:
          type: array
          items:
            type: object
            required: [name, probability]
            properties:
              name: {type: string}
              probability: {type: number, minimum: 0, maximum: 1}
              costFactor: {$ref: "#/components/schemas/Amount"}
              scheduleFactor: {$ref: "#/components/schemas/Amount"}
              modules: {type: array, items: {type: string}}
              notes: {type: string}
        calendar: {enum: [estimated-phases, whole-waterfall, whole-mbase], description: What begins on the start date}
        basis:
          type: object
          description: The estimator's own words for the Basis of Estimate.
          patternProperties:
            "^(scope|assumptions|exclusions|crossCheck|approval)$": {type: string}
          properties: {}
        reasons: {$ref: "#/components/schemas/Reasons"}
        defaults:
          type: object
          description: What a module has unless it says otherwise.
          properties:
            laborRate: {type: number, minimum: 0}
            ratings: {$ref: "#/components/schemas/Ratings"}
            keptRatings: {$ref: "#/components/schemas/Ratings"}
        customDrivers:
          type: array
          items:
            type: object
            required: [name, factor]
            properties:
              name: {type: string}
              factor: {$ref: "#/components/schemas/Amount"}
              sharePercent: {$ref: "#/components/schemas/Amount"}
              source: {type: string}
              sourceDate: {type: string, format: date}

    Actuals:
      type: object
      properties:
        effortPm: {type: number, exclusiveMinimum: 0}
        scheduleMonths: {type: number, exclusiveMinimum: 0}
        finishDate: {type: string, format: date}

    Module:
      type: object
      required: [name, size]
      properties:
        name: {type: string}
        notes: {type: string}
        subsystem: {type: string}
        laborRate: {type: number, minimum: 0, description: Per person-month}
        ownLaborRate: {type: boolean, description: "A rate of 0 is meant, and overrides the project's"}
        keptRatings: {$ref: "#/components/schemas/Ratings", description: "The other stage's, which change no figure"}
        reasons: {$ref: "#/components/schemas/Reasons"}
        ratings: {$ref: "#/components/schemas/Ratings"}
        size:
          type: object
          properties:
            newSloc: {$ref: "#/components/schemas/Amount"}
            revl: {$ref: "#/components/schemas/Amount"}
            functionPoints: {$ref: "#/components/schemas/FunctionPoints"}
            adapted: {type: array, items: {$ref: "#/components/schemas/AdaptedCode"}}
            slocPerPoint: {$ref: "#/components/schemas/Amount"}
            points: {$ref: "#/components/schemas/Amount"}
            applicationPoints: {$ref: "#/components/schemas/ApplicationPoints"}
            cosmic: {$ref: "#/components/schemas/CosmicPoints"}
            useCasePoints: {$ref: "#/components/schemas/UseCasePoints"}

    FunctionPoints:
      type: object
      properties:
        unadjusted: {$ref: "#/components/schemas/Amount"}
        counts:
          type: object
          description: By EI, EO, ILF, EIF or EQ, and then by low, average or high.
          additionalProperties: {type: object, additionalProperties: {$ref: "#/components/schemas/Amount"}}
        functions:
          type: array
          items:
            type: object
            required: [type, dataElements, files]
            properties:
              name: {type: string}
              type: {enum: [EI, EO, ILF, EIF, EQ]}
              dataElements: {type: integer}
              files: {type: integer}
        language: {type: string}
        table: {enum: [jones, david, qsm]}
        slocPerFunctionPoint: {$ref: "#/components/schemas/Amount"}

    CosmicPoints:
      type: object
      properties:
        language: {type: string}
      patternProperties:
        "^(points|entries|exits|reads|writes|slocPerPoint)$": {$ref: "#/components/schemas/Amount"}

    UseCasePoints:
      type: object
      properties:
        unadjusted: {$ref: "#/components/schemas/Amount"}
        slocPerPoint: {$ref: "#/components/schemas/Amount"}
      patternProperties:
        "^(useCases|actors)$":
          type: object
          description: Counts by simple, average or complex.
          additionalProperties: {$ref: "#/components/schemas/Amount"}

    AdaptedCode:
      type: object
      required: [sloc]
      properties:
        name: {type: string}
      patternProperties:
        "^(sloc|dm|cm|im|su|aa|unfm|at|atprod)$": {$ref: "#/components/schemas/Amount"}

    ApplicationPoints:
      type: object
      properties:
        components: {$ref: "#/components/schemas/Amount"}
        reusePercent: {$ref: "#/components/schemas/Amount"}
        productivity: {$ref: "#/components/schemas/Rating"}
      patternProperties:
        "^(screens|reports)$":
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              count: {$ref: "#/components/schemas/Amount"}
              views: {type: integer, description: Of a screen}
              sections: {type: integer, description: Of a report}
              dataTables: {type: integer}

    Amount:
      description: A figure, or a range for the Monte Carlo run.
      type: [number, object]
      minimum: 0
      properties: {low: {type: number}, likely: {type: number}, high: {type: number}}
    Rating:
      description: XL, VL, L, N, H, VH or XH with an optional +25, +50 or +75; or a range of them.
      type: [string, object]
      properties: {low: {type: string}, likely: {type: string}, high: {type: string}}
    Ratings:
      description: By the name of a cost driver or scale factor.
      type: object
      additionalProperties: {$ref: "#/components/schemas/Rating"}
    Reasons: {type: object, additionalProperties: {type: string}, description: By the size or rating that each explains}
    Figures: {type: object, additionalProperties: {type: number}}
    FigureTable: {type: object, additionalProperties: {$ref: "#/components/schemas/Figures"}}

    Estimate:
      type: object
      required: [model, stage, currency, sloc, optimistic, mostLikely, pessimistic, modules, warnings]
      properties:
        model: {$ref: "#/components/schemas/ModelId"}
        stage: {type: string}
        currency: {type: string}
        sloc: {type: number}
        scaleFactorSum: {type: number}
        exponent: {type: number}
        nominalEffortPm: {type: number}
        nominalScheduleMonths: {type: number}
        totalRisk: {type: number}
        optimistic: {$ref: "#/components/schemas/Totals"}
        mostLikely: {$ref: "#/components/schemas/Totals"}
        pessimistic: {$ref: "#/components/schemas/Totals"}
        interval:
          type: object
          description: The 10th and 90th percentiles of effort, cost and schedule. Events of release 0.1.0 may lack it.
          properties:
            origin: {enum: [public-archives, public-function-point-archives, calibration]}
            scheduleOrigin: {enum: [public-archives, public-function-point-archives, calibration]}
            scheduleProjectCount: {type: integer}
            confidence: {type: number}
            projectCount: {type: integer}
            low: {$ref: "#/components/schemas/Totals"}
            high: {$ref: "#/components/schemas/Totals"}
        analogy:
          type: object
          description: The correction by similar finished projects.
          properties:
            factor: {type: number}
            driverResidual: {type: number}
            neighbourResidual: {type: number}
            similarProjects:
              type: array
              items:
                type: object
                properties:
                  id: {type: string}
                  name: {type: string}
                  sloc: {type: number}
                  actualEffortPm: {type: number}
                  ratingDistance: {type: number}
                  sharedStrata: {type: integer}
        modules: {type: array, items: {$ref: "#/components/schemas/ModuleEstimate"}}
        subsystems:
          type: array
          items:
            type: object
            properties: {name: {type: string}, sloc: {type: number}, effortPm: {type: number}, cost: {type: number}}
        warnings: {type: array, items: {type: string}}

    Totals:
      type: object
      required: [effortPm, scheduleMonths, cost, staff, slocPerPm, costPerSloc]
      properties:
        effortPm: {type: number}
        scheduleMonths: {type: number}
        cost: {type: number}
        staff: {type: number}
        slocPerPm: {type: number}
        costPerSloc: {type: number}

    ModuleEstimate:
      type: object
      required: [name, sloc, eaf, nominalEffortPm, effortPm, slocPerPm, cost, costPerSloc, staff, risk]
      properties:
        name: {type: string}
        sloc: {type: number}
        laborRate: {type: number}
        eaf: {type: number}
        nominalEffortPm: {type: number}
        effortPm: {type: number}
        translationPm: {type: number}
        slocPerPm: {type: number}
        cost: {type: number}
        costPerSloc: {type: number}
        staff: {type: number}
        newApplicationPoints: {type: number}
        risk:
          type: object
          required: [total]
          patternProperties:
            "^(schedule|product|personnel|process|platform|reuse)$": {type: number}
          properties:
            total: {type: number}
            rules:
              type: array
              items:
                type: object
                properties:
                  first: {type: string}
                  firstRating: {type: string}
                  second: {type: string}
                  secondRating: {type: string}
                  level: {enum: [1, 2, 4]}
                  score: {type: number}
                  categories: {type: array, items: {type: string}}

    ModelId:
      type: object
      required: [id, version]
      properties: {id: {type: string}, version: {type: integer, minimum: 1}}

    Model:
      type: object
      required: [id, version, name, parameters]
      properties:
        id: {type: string}
        version: {type: integer, minimum: 1}
        name: {type: string}
        description: {type: string}
        interval:
          type: object
          properties:
            confidence: {type: number}
            lowFactor: {type: number}
            highFactor: {type: number}
            stageAllowance: {type: number}
            schedule: {$ref: "#/components/schemas/Figures"}
            tested: {$ref: "#/components/schemas/Figures"}
            projectCount: {type: integer}
        analogy:
          type: object
          description: The finished projects that correct this model's estimates.
          properties:
            strata: {type: array, items: {type: string}}
            driverGains: {$ref: "#/components/schemas/Figures"}
            precedents:
              type: array
              items:
                type: object
                properties:
                  id: {type: string}
                  name: {type: string}
                  sloc: {type: number}
                  actualEffortPm: {type: number}
                  levels: {$ref: "#/components/schemas/Figures"}
                  strata: {type: array, items: {type: string}}
                  nearPull: {type: number}
                  farPull: {type: number}
                  stratumPull: {type: number}
        parameters:
          type: object
          required: [a, b, c, d, hoursPerPersonMonth, scaleFactors, postArchitecture, earlyDesign]
          properties:
            a: {type: number}
            b: {type: number}
            c: {type: number}
            d: {type: number}
            hoursPerPersonMonth: {type: number}
            scaleFactors: {$ref: "#/components/schemas/FigureTable"}
            postArchitecture: {$ref: "#/components/schemas/FigureTable"}
            earlyDesign: {$ref: "#/components/schemas/FigureTable"}
            maintenance: {$ref: "#/components/schemas/FigureTable"}
            earlyDesignMaintenance: {$ref: "#/components/schemas/FigureTable"}
            functionPointWeights: {$ref: "#/components/schemas/FigureTable"}
            languages: {$ref: "#/components/schemas/FigureTable"}
            schedulePercent: {$ref: "#/components/schemas/Figures"}
            aafWeights: {$ref: "#/components/schemas/Figures"}
            applicationProductivity: {$ref: "#/components/schemas/Figures"}
