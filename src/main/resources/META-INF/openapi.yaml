# The schemas TestDocument, Report, Rules, Comparison and Effect are added from the records at build time.
openapi: 3.1.0
info:
  title: Fluecheck
  version: set at build time
  description: >-
    Validates stack emission tests against published methods, and keeps them for review.
    On loopback with no accounts no token is needed.
security:
  - token: []
  - {}
tags:
  - {name: Validate, description: Judges a test and stores nothing.}
  - {name: Records, description: 'Stored tests, their revisions and their review.'}
  - {name: Rules, description: 'The rules in service, and amendments to them.'}
paths:
  /api/v1/validate:
    post:
      tags: [Validate]
      operationId: validate
      summary: Validate a test
      parameters:
        - $ref: '#/components/parameters/regulator'
        - $ref: '#/components/parameters/format'
        - {name: units, in: query, description: The units of the results., schema: {type: string, enum: [method, metric]}}
        - {name: correctTo, in: query, description: 'Further levels to correct to, such as `7 % O2`, with commas between.', schema: {type: string}}
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/decimalMark'
        - $ref: '#/components/parameters/replaceReadings'
      requestBody: {$ref: '#/components/requestBodies/Test'}
      responses:
        '200': {$ref: '#/components/responses/Report'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/compare:
    post:
      tags: [Validate]
      operationId: compare
      summary: Set a test's verdicts under several regulators side by side
      parameters:
        - {name: regulator, in: query, description: Two or more; all by default., schema: {type: array, items: {type: string}}}
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/decimalMark'
        - $ref: '#/components/parameters/replaceReadings'
      requestBody: {$ref: '#/components/requestBodies/Test'}
      responses:
        '200': {description: 'The verdicts, and what differs.', content: {application/json: {schema: {$ref: '#/components/schemas/Comparison'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/schemas/{name}:
    get:
      tags: [Validate]
      operationId: getSchema
      summary: The JSON Schema of a test document or a report
      security: []
      parameters:
        - {name: name, in: path, required: true, schema: {type: string, enum: [document.json, report.json]}}
      responses:
        '200': {description: A JSON Schema., content: {application/json: {schema: {type: object}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests:
    post:
      tags: [Records]
      operationId: submitTest
      summary: Validate a test and keep it as a record
      parameters:
        - $ref: '#/components/parameters/regulator'
        - $ref: '#/components/parameters/note'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/decimalMark'
        - $ref: '#/components/parameters/replaceReadings'
      requestBody: {$ref: '#/components/requestBodies/Test'}
      responses:
        '201': {$ref: '#/components/responses/Record'}
        '200': {$ref: '#/components/responses/SameRecord'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      tags: [Records]
      operationId: listTests
      summary: List records, newest test first
      parameters:
        - {name: facility, in: query, description: 'The start of the name, or of any of its words onward.', schema: {type: string}}
        - {name: date, in: query, description: The test's date., schema: {type: string, format: date}}
        - {name: from, in: query, description: The earliest test date., schema: {type: string, format: date}}
        - {name: until, in: query, description: The latest test date., schema: {type: string, format: date}}
        - {name: regulator, in: query, schema: {type: string}}
        - {name: verdict, in: query, schema: {$ref: '#/components/schemas/Verdict'}}
        - {name: standing, in: query, schema: {$ref: '#/components/schemas/Standing'}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 25}}
        - {name: after, in: query, description: The `next` of the page before., schema: {type: string}}
      responses:
        '200':
          description: A page of records, each by its latest revision.
          content:
            application/json:
              schema:
                type: object
                required: [tests]
                properties:
                  tests: {type: array, items: {$ref: '#/components/schemas/Revision'}}
                  next: {type: string, description: Absent on the last page.}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}:
    get:
      tags: [Records]
      operationId: getTest
      summary: A record's latest revision
      parameters: [{$ref: '#/components/parameters/id'}]
      responses:
        '200': {$ref: '#/components/responses/Record'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions:
    post:
      tags: [Records]
      operationId: reviseTest
      summary: Add a corrected upload as a new revision
      description: A submitter may correct only their own records.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/regulator'
        - $ref: '#/components/parameters/note'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/decimalMark'
        - $ref: '#/components/parameters/replaceReadings'
      requestBody: {$ref: '#/components/requestBodies/Test'}
      responses:
        '201': {$ref: '#/components/responses/Record'}
        '200': {$ref: '#/components/responses/SameRecord'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions/{revision}:
    get:
      tags: [Records]
      operationId: getRevision
      summary: One revision
      parameters: [{$ref: '#/components/parameters/id'}, {$ref: '#/components/parameters/revision'}]
      responses:
        '200': {$ref: '#/components/responses/Record'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions/{revision}/report:
    get:
      tags: [Records]
      operationId: getReport
      summary: A revision's stored report, in any format
      parameters: [{$ref: '#/components/parameters/id'}, {$ref: '#/components/parameters/revision'}, {$ref: '#/components/parameters/format'}]
      responses:
        '200': {$ref: '#/components/responses/Report'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions/{revision}/changes:
    get:
      tags: [Records]
      operationId: getChanges
      summary: A revision against the one before it
      parameters: [{$ref: '#/components/parameters/id'}, {$ref: '#/components/parameters/revision'}]
      responses:
        '200':
          description: What differs.
          content:
            application/json:
              schema:
                type: object
                properties:
                  before: {$ref: '#/components/schemas/Revision'}
                  entries: {$ref: '#/components/schemas/Changes'}
                  findings: {$ref: '#/components/schemas/Changes'}
                  results: {$ref: '#/components/schemas/Changes'}
                  otherRules: {type: boolean, description: The two were judged under different rules.}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions/{revision}/files/{index}:
    get:
      tags: [Records]
      operationId: getFile
      summary: An original file, byte for byte
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/revision'
        - {name: index, in: path, required: true, description: Its place in `files`; 0 is the document., schema: {type: integer}}
      responses:
        '200': {description: The file., content: {application/octet-stream: {}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions/{revision}/rules:
    get:
      tags: [Records]
      operationId: getStoredRules
      summary: The exact rules that a revision was judged under
      parameters: [{$ref: '#/components/parameters/id'}, {$ref: '#/components/parameters/revision'}]
      responses:
        '200': {description: A rules folder., content: {application/zip: {}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions/{revision}/comments:
    post:
      tags: [Records]
      operationId: comment
      summary: Comment on a finding or on the whole test (reviewer)
      parameters: [{$ref: '#/components/parameters/id'}, {$ref: '#/components/parameters/revision'}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: {type: string, maxLength: 4000}
                finding: {type: integer, description: "Its place in the report's findings, from 0."}
      responses:
        '201': {$ref: '#/components/responses/Record'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tests/{id}/revisions/{revision}/sign-off:
    post:
      tags: [Records]
      operationId: signOff
      summary: Accept or reject the latest revision, for good (reviewer)
      parameters: [{$ref: '#/components/parameters/id'}, {$ref: '#/components/parameters/revision'}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [decision]
              properties:
                decision: {type: string, enum: [accepted, rejected]}
                note: {type: string, maxLength: 4000, description: Needed unless a valid test is accepted.}
      responses:
        '201': {$ref: '#/components/responses/Record'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/rules:
    get:
      tags: [Rules]
      operationId: getRules
      summary: The rules in service, and any error in the latest change to them
      parameters:
        - {name: regulator, in: query, description: All by default., schema: {type: string}}
        - {name: date, in: query, description: A test date; the newest editions by default., schema: {type: string, format: date}}
      responses:
        '200': {description: The rules., content: {application/json: {schema: {$ref: '#/components/schemas/Rules'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/amendments:
    get:
      tags: [Rules]
      operationId: listAmendments
      summary: The latest 200 drafts and publications of this desk
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema: {type: object, properties: {amendments: {type: array, items: {$ref: '#/components/schemas/Amendment'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Rules]
      operationId: draftAmendment
      summary: Draft an amendment, which changes nothing until it is published (regulator)
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Proposal'}
          multipart/form-data:
            schema:
              allOf:
                - $ref: '#/components/schemas/Proposal'
                - {type: object, properties: {workbook: {type: string, format: binary, description: An edited rules workbook.}}}
      responses:
        '201': {$ref: '#/components/responses/Amendment'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/amendments/{amendment}:
    get:
      tags: [Rules]
      operationId: getAmendment
      summary: An amendment with its redline
      parameters: [{$ref: '#/components/parameters/amendment'}]
      responses:
        '200': {$ref: '#/components/responses/Amendment'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/amendments/{amendment}/impact:
    get:
      tags: [Rules]
      operationId: getImpact
      summary: Replay stored tests under a draft, a step at a time (regulator)
      parameters:
        - $ref: '#/components/parameters/amendment'
        - {name: after, in: query, description: The `next` of the step before., schema: {type: integer}}
      responses:
        '200':
          description: The tests of this step that come out differently.
          content:
            application/json:
              schema:
                type: object
                properties:
                  tally: {type: object, additionalProperties: {type: integer}}
                  next: {type: integer, description: Absent once every record has been replayed.}
                  affected:
                    type: array
                    items:
                      type: object
                      properties:
                        record: {$ref: '#/components/schemas/Revision'}
                        covered: {type: boolean, description: 'False for an earlier test, which is judged as if repeated on the effective date.'}
                        effect: {$ref: '#/components/schemas/Effect'}
                        refused: {type: string, description: Why it could not be replayed.}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/amendments/{amendment}/publish:
    post:
      tags: [Rules]
      operationId: publishAmendment
      summary: Put a draft into service on every instance (regulator)
      parameters: [{$ref: '#/components/parameters/amendment'}]
      responses:
        '200': {$ref: '#/components/responses/Amendment'}
        default: {$ref: '#/components/responses/Problem'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: 'From `fluecheck tokens create`, or the account page.'}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    amendment: {name: amendment, in: path, required: true, schema: {type: integer}}
    revision: {name: revision, in: path, required: true, schema: {type: integer, minimum: 1}}
    regulator: {name: regulator, in: query, description: 'Judge under this regulator, whichever the document names.', schema: {type: string}}
    note: {name: note, in: query, description: Kept with the revision., schema: {type: string, maxLength: 4000}}
    format: {name: format, in: query, description: 'As `validate --format`. It overrides `Accept`.', schema: {type: string}}
    dateOrder: {name: dateOrder, in: query, description: How to read 03/04/2026., schema: {type: string, enum: [month-first, day-first, year-first]}}
    decimalMark: {name: decimalMark, in: query, description: 'How to read 1,234.', schema: {type: string, enum: [point, comma]}}
    replaceReadings: {name: replaceReadings, in: query, description: Let logs replace the readings that the document gives., schema: {type: boolean}}
  requestBodies:
    Test:
      required: true
      description: The test itself, or with its logs and mapping as parts. The server opens no path that a document names.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/TestDocument'}
          example: {id: demo, regulator: carb, date: '2026-03-10', runs: [{id: '1', start: '2026-03-10T08:00:00', end: '2026-03-10T09:00:00'}]}
        application/yaml:
          schema: {$ref: '#/components/schemas/TestDocument'}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema: {type: string, format: binary}
        application/vnd.ms-excel:
          schema: {type: string, format: binary}
        multipart/form-data:
          schema:
            type: object
            required: [document]
            properties:
              document: {type: string, format: binary}
              log: {type: array, items: {type: string, format: binary}}
              mapping: {type: string, format: binary}
  responses:
    Report:
      description: The report, whatever the verdict.
      content:
        application/json: {schema: {$ref: '#/components/schemas/Report'}}
        text/plain: {}
        text/html: {}
        text/csv: {}
        application/pdf: {}
        application/xml: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
    Record:
      description: The revision, with its report.
      content: {application/json: {schema: {$ref: '#/components/schemas/Record'}}}
    Amendment:
      description: The amendment.
      content: {application/json: {schema: {$ref: '#/components/schemas/Amendment'}}}
    SameRecord:
      description: This very upload is stored already, so nothing was added.
      content: {application/json: {schema: {$ref: '#/components/schemas/Record'}}}
    Problem:
      description: >-
        400 refused input, 401 no valid token, 403 role, Host or Origin, 404, 406 no such format, 409 conflict,
        413 too large, 503 busy (see Retry-After), 507 disk full.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
  schemas:
    Verdict: {type: string, enum: [valid, incomplete, invalid]}
    Standing: {type: string, enum: [open, accepted, rejected]}
    Stamp:
      type: object
      required: [by, at]
      properties: {by: {type: string}, at: {type: string, format: date-time}}
    Proposal:
      type: object
      required: [regulator, effective, reason]
      properties:
        regulator: {type: string}
        effective: {type: string, format: date}
        reason: {type: string, maxLength: 4000}
        set: {type: array, items: {type: string, examples: [analyzer.drift.max=2.5]}}
    Amendment:
      type: object
      required: [id, regulator, effective, reason, drafted, baseSha256]
      properties:
        id: {type: integer}
        regulator: {type: string}
        effective: {type: string, format: date}
        reason: {type: string}
        drafted: {$ref: '#/components/schemas/Stamp'}
        published: {$ref: '#/components/schemas/Stamp'}
        baseSha256: {type: string, description: The rules that it was drafted against.}
        stale: {type: boolean, description: 'The rules have changed since, so it cannot be published. A list leaves out this and what follows.'}
        redline: {type: array, items: {type: object, additionalProperties: {type: string}}}
        remarks: {type: array, items: {type: string}}
        files: {type: object, additionalProperties: {type: string}}
    Changes:
      type: array
      items:
        type: object
        required: [what]
        properties: {what: {type: string}, before: {type: string}, after: {type: string}}
    Revision:
      type: object
      required: [id, revision, test, facility, unit, date, regulator, verdict, remarks, standing, note, submitted, rulesSha256]
      properties:
        id: {type: string, description: The record's id.}
        revision: {type: integer}
        test: {type: string, description: "The document's own id. Like facility, unit and date, empty if it has none."}
        facility: {type: string}
        unit: {type: string}
        date: {type: string}
        regulator: {type: string}
        verdict: {$ref: '#/components/schemas/Verdict'}
        remarks:
          description: What stands beside the verdict. The last three are the worst of the permit limits.
          type: array
          items: {type: string, enum: [partial, waiver, complies, undetermined, exceeds]}
        standing: {$ref: '#/components/schemas/Standing'}
        note: {type: string}
        submitted: {$ref: '#/components/schemas/Stamp'}
        signOff:
          type: object
          properties: {signed: {$ref: '#/components/schemas/Stamp'}, note: {type: string}}
        rulesSha256: {type: string}
    Record:
      allOf:
        - $ref: '#/components/schemas/Revision'
        - type: object
          required: [files, comments, revisions, report]
          properties:
            files: {type: array, items: {type: string}}
            comments:
              type: array
              items:
                type: object
                properties: {finding: {type: integer}, text: {type: string}, written: {$ref: '#/components/schemas/Stamp'}}
            revisions: {type: array, items: {$ref: '#/components/schemas/Revision'}}
            report: {$ref: '#/components/schemas/Report'}
    Problem:
      type: object
      required: [title, status, detail, errors]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors:
          type: array
          items:
            type: object
            required: [pointer, message]
            properties: {pointer: {type: string}, line: {type: integer}, cell: {type: string}, message: {type: string}}
