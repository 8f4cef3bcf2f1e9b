# Words for the OpenAPI document, used wherever a controller or record gives none of its own. A key lists names, each
# bare or as Schema.field, operationId.parameter or path-step.parameter. Units are added from the names.

introduction: |
  Does a coal mine emit the methane it reports, and how sure is that?

  A *top-down* rate is measured in the atmosphere; a *bottom-up* rate comes from a mine's own sensors or from a register.
  A key sees what its role and organisation allow, and anything else is a 404. Times are ISO 8601 with a zone. A field's
  name carries its unit, which `x-unit` repeats; rates and masses are of methane unless they say coal. Positions are
  WGS 84. An answer may gain fields in a later version. The examples are simulated.

  The GIS routes have a document of their own, at `/ogc/api`.

schemas:
  Page: One page of a list.
  AnnualFigure: A mine's methane in one year, as one type of inventory gives it.
  AnnualShare: An annual figure, and the share of it that falls to the measured sources.
  AttachedPlumes: The plumes that were attached to one set of sources.
  AuditEntry: One change, and who made it.
  BottomUp: The reported side of a comparison. Without data the rates are null.
  Campaign: The estimates that share a campaign's name.
  CoalDeclaration CoalOutput: A mine's coal output in a year.
  CoalYear: All that is known of a mine's coal output in a year.
  ColumnSummary: One canonical column of a dataset.
  Comparison: Estimates against one kind of bottom-up record.
  ComparisonPair Finding: An estimate, or the mean of several, against the records for the same sources and times.
  ComparisonSummary: Statistics over all pairs that count, on whichever page they are. Null where there are too few.
  Dataset: An uploaded file, and how it was read.
  Estimate JobEstimate: A top-down emission rate of its sources together.
  EstimateDecisions: What a decision on many estimates did.
  EstimateFlag: A quality criterion that was not met.
  EstimateImport: What a file of estimates gave.
  EstimateInput InputDataset JobCheckDataset: A dataset that a job reads.
  EstimatePlume: What a publisher says of a plume.
  EstimateProvenance Provenance: What the numbers were computed from.
  EstimateReason LinkDecision WithdrawalReason: The reason for a decision.
  EstimateRefusal: An estimate that a decision could not change.
  EstimateRetraction: Who marked an estimate as wrong, and why.
  Facility FacilityRequest: A mine, or another site that reports as one.
  ExampleFlight: A simulated flight, and the shaft that it saw.
  FacilityEmissions: What was reported and what was measured for a facility in a year.
  FacilityLink LinkRequest: Two facilities that are, or may be, one mine.
  FacilityLinkEnd: One of a link's two facilities.
  FacilityReport: A mine's year, with what was reported, what was measured, and whether they disagree.
  FigurePart: One register record's part of a mine's figure.
  GivenIdentifier RegisterIdentifier: A facility's id in a register.
  GridCell: One cell of a grid, or several that were joined.
  GridCells: A gridded inventory within an area.
  GridImportTotal: An imported grid's methane within an area.
  GridSectorTotal: One sector's part of a grid's total.
  GridMonthTotal: One month's part of a grid's total.
  HourlyImportTotal: An imported hourly table's methane in a month.
  RegisterImportTotal: An imported register's methane in a year.
  HourlyReport: What an import of hourly rates holds.
  IdentityReport: How an import's records were matched with the known facilities.
  Indicator: How the data at hand stand to one rule of the regulation. It is no finding of legal conformity.
  Inventory: One import of a register's file.
  InventoryWithdrawal: Who withdrew an import, and why.
  IssuedKey: A new key, with its secret.
  Job: One run of a method.
  JobCheck: What a dry run found.
  JobRegion: The region whose total a job estimates.
  JobRequest: A method, and what to run it on.
  JobResult: What a successful job found.
  JoinedPoints: Points of a file that were taken as one source.
  KeyDescription: A key, without its secret.
  KeyHolder: Whom the platform takes the caller for.
  KeyRequest: The key to issue.
  MethodDescription: A way to turn datasets into a result.
  MethodInput: A kind of dataset that a method takes.
  MineOutlineProperties: What is known of an outline.
  Organisation: An owner of data. It exists through its keys.
  PlacedSource: A source, where the job took it to be.
  PlumeReport: What became of a list's plumes.
  PointReport: What became of a table's points.
  PositionDoubt: Evidence that a facility's stated position is wrong.
  Preview: What an upload would become. Nothing was stored.
  Prior: The inventory that a job started from.
  PriorGrid: The cells of a gridded prior.
  RankedMine: A mine's verdict for a year.
  Ranking: Mines, with the strongest evidence of under-reporting first.
  RecordExtent: What a source's own records cover.
  Region RegionRequest: An area, such as a coal basin.
  RegionEmissions: A region's inventories and estimates for a year.
  RegionFigure: A region's total by one type of inventory.
  RegionTotal: One figure for a whole region.
  RegionUpscaling: A region's total, scaled up from the shafts that were measured.
  ReportCheck: One test of a measured rate against a reported one.
  ReportSource: One of a mine's sources in a year.
  SensorTotal: A year's methane by a mine's own records.
  ShaftFile: An upload of shaft records.
  ShaftMean: A source's mean rate over an hour or a day, by its own records.
  ShaftYear: A source's own records of a year.
  Significance: The test behind a verdict, and the smallest discrepancy either way that it could have shown.
  SkippedRows: The rows that were left out for one reason.
  Source SourceRequest SavedSource: A ventilation shaft, a drainage station or another outlet.
  SourceFigure: One source's part of an annual figure.
  StatedTotal StatedTotalRequest: An inventory's total for a region, as a publication prints it.
  TopDown: The measured side of a comparison.
  TotalExclusion: A figure that a total does not take as the register places it.
  TotalImport: An import that a figure rests on.
  UpscaledTotal: The region's total by one way of scaling.
  UpscalingExtent: What the sample is scaled to.
  UpscalingLeftOut: How many estimates are not in the samples, by cause.
  UpscalingSample: The shafts that one method measured.
  UpscalingShaft: One shaft of a sample.
  VerificationDifference: A value that the second run did not repeat.
  VerificationFinding: How a second run stands to the stored result.
  VerifiedOriginal: A file that was read again.

fields:
  # Identity
  id: Its id.
  name: Its name.
  items: The items of this page.
  campaign: The campaign's name.
  citation: Where it is published.
  dataset: The dataset's id.
  datasets: The datasets that it rests on.
  estimate: The estimate's id.
  estimates: The estimates that it rests on.
  facility: The facility's id.
  inventory: The import's id.
  inventoryName: The import's name.
  imports: The imports that it rests on.
  importId: The import that it came from. Null for a job's estimate.
  job: The job that computed it.
  region: The region's id.
  source: The source's id.
  sources: The ids of its sources.
  method: The method.
  methods: The methods that were used.
  sha256: The SHA-256 of the file, in hexadecimal.
  simulated: Whether it is made up. What is simulated says nothing about any real mine.
  organisation: The organisation's name.
  owner: The organisation that owns it.
  owners: The organisations that own its estimates.
  role: The role, which says what a key may do.
  register: "`e-prtr`, `gem` or `climate-trace`."
  identifier: The id in that register.
  type: The type of inventory.
  Source.type SourceRequest.type ReportSource.type: The kind of outlet.
  kind: The kind of dataset.

  # Time and place
  start: When it starts.
  end: When it ends.
  year: The calendar year, in UTC.
  month: From 1 to 12. Null for a whole year.
  at: When it was done.
  createdAt: When it was issued.
  expiresAt: From this time on the key is refused. Null if it does not expire.
  revokedAt: When it was revoked, if it was.
  uploadedAt: When it was first uploaded.
  importedAt: When it was first imported.
  submittedAt: When it was submitted.
  startedAt: When a worker took it up.
  finishedAt: When it ended.
  activeFrom: Its first day in use, in UTC.
  activeTo: Its last day in use, in UTC.
  lat: The latitude.
  lon: The longitude.
  likelyLon: The longitude at which it likely lies.
  west: The western edge.
  south: The southern edge.
  east: The eastern edge.
  north: The northern edge.
  areaKm2: The area.
  town: The town, as a register gives it.

  # Figures
  rateKgPerHour kgPerHour: The emission rate.
  ktPerYear: The emission in a year.
  sigmaKgPerHour sigmaKtPerYear: The error, as one standard deviation.
  lower95KgPerHour lower95KtPerYear: The lower end of the 95 % interval.
  upper95KgPerHour upper95KtPerYear: The upper end of the 95 % interval.
  measuredKgPerHour: The measured rate.
  reportedKgPerHour: The reported rate that the measured one is held against.
  priorKgPerHour: The rate that the prior gives it.
  budget: Each part of the error, as one standard deviation in kg/h.
  basis: Whether the mine reported the figure or a publisher worked it out.
  modelled: Whether a publisher worked the figure out.
  sector: The activity or sector, as the file names it.
  sectors: Its sectors.
  allSectors: Whether all of the inventory's sectors were added up.
  coalMine: Whether it is a coal mine.
  coalMines: The coal mines in the sum.
  ktCoal: The coal output.
  share: The rate that falls to the measured sources, as a share of the figure.
  ktPerYearUnplaced: The sum of the facilities that the filter cannot place.
  likelyInsideKtPerYear: The sum of what is left out although the evidence puts it inside.
  putRight: What an admin's position or a confirmed link moved into or out of the sum.
  leftOut: What is not in the sum.
  cause: The kind of reason.
  leakPercent: The share of the measured air that leaks in at the shaft head.
  ch4ErrorPercentagePoints: The methane sensor's systematic error.
  airflowErrorM3PerMin: The air flow's systematic error.
  GridMonthTotal.kt: Emitted in the month.
  CoalOutput.basis: Where the output comes from.

  # Words
  reason: Why.
  detail: The cause and the remedy.
  description: What it is, in words.
  explanation: The figures behind it, in words.
  headline: The verdict in one plain sentence.
  caveats: What limits the finding, as sentences.
  note: A remark on the figure.
  notes: What a reader should know, as sentences.
  warnings: What was assumed or looks odd, as sentences.

  # Files
  rows: The rows that were used.
  rowsSkipped: The rows that were left out.
  skipped: Why rows were left out.
  sizeBytes: The file's size.
  line: The line of the file, from 1.
  lines: The lines of the file, from 1.
  firstLines: The lines of the first few.
  firstFiles: In a zip, the file of each of those lines; else empty.
  SkippedRows.count: How many rows.
  ColumnSummary.count: The rows that have a value.
  ColumnSummary.header: The header in the file that it was read from.
  ColumnSummary.unit: The unit in the file. The figures here are in the canonical unit, which the column's name carries.
  min: The least value.
  mean: The mean value.
  max: The greatest value.
  dryRun: Always true, since nothing was stored.
  Inventory.facilities: The facilities that the file holds.
  facilitiesCreated: The facilities that the import added.
  AttachedPlumes.plumes: How many plumes.
  credit: The credit that the publisher asks for.
  publisher: Who published the list.
  instrument: The instrument that saw it.

  # Jobs and estimates
  Job.status: How far it has come.
  Job.error: Why it failed. Null unless it did.
  JobResult.estimates: The rates that it found. A method that gives no rate has none.
  provenance: What the numbers were computed from.
  inputs: The datasets that it takes.
  required: Whether a job needs one.
  columns: Its canonical columns.
  options: The options with which it was read.
  seed: The seed of its random numbers.
  prior: The inventory that it started from, if any.
  Prior.grid: Null unless the prior is a grid.
  Prior.region: Null unless the job is for a region.
  Provenance.sources: The sources that it estimated.
  flags: The quality criteria that were not met.
  code: The criterion's name, for programs.
  message: What it means, for people.
  value: The value that was found, in `unit`.
  limit: The limit that it is held against, in `unit`.
  unit: Of value and limit.
  plume: Null unless it comes from a list of plumes.
  publishedAt: When it was published. Null while it is closed.
  publishedBy: The organisation that published it.
  publicationReason: Why it was published.
  changed: The estimates that were changed.

  # Comparisons and reports
  verdict: How the measured rate stands to the reported one, by a two-sided test at 95 %.
  test: The test behind the verdict. Null without data.
  Significance.name: The test, in words.
  against: "`shaft-sensors` or an inventory type."
  per: What a pair stands for.
  pairs: The pairs of this page. These are the rows of the CSV.
  summary: Statistics over the pairs of all pages.
  topDown: The measured side.
  bottomUp: The reported side.
  annualFigures: The annual figures that it rests on.
  flights: The independent flights, overpasses or series.
  flightsLower: How many of the flights' own verdicts on a subject are `lower`.
  "n": The pairs that count.
  standardErrorKgPerHour: The standard error of the mean error.
  r2: The squared correlation of top-down and bottom-up rates.
  slope: Of the least-squares line of top-down on bottom-up.
  slopeThroughOrigin: Of the least-squares line through the origin.
  interceptKtPerYear: Of the least-squares line of top-down on bottom-up.
  checks: Each test that could be made.
  coal: The mine's coal output.
  indicators: How the data stand to the regulation's rules.
  FacilityReport.sources: The mine's sources, each with its own records.
  article: The article of the regulation.
  Indicator.title: The rule, in a few words.
  Indicator.status: Whether the data at hand meet the rule.
  positionInDoubt: Whether the register's position for it is in doubt.
  higher: The mines whose verdict is `higher`.

  # Upscaling
  extent: What the samples are scaled to.
  RegionUpscaling.leftOut: The estimates that are in no sample.
  inventoryKtPerYear: The inventory's total for the region.
  notInformed: The data did not inform them.
  UpscalingSample.shafts: The shafts that were measured.
  shaftsInFits: The shafts that the lines are fitted to.
  inFits: Whether the lines are fitted to it.
  topDownKtPerYear: The mean of its estimates, as if it held all year.
  way: The way of scaling.

  # Links, keys and the rest
  first second: One of the two facilities.
  FacilityLink.basis: What suggested the link.
  FacilityLink.status: Only a confirmed link makes the two one mine.
  evidence: What speaks for it, in words.
  decidedBy: The organisation that decided on it.
  validKeys: Its keys that are neither revoked nor expired.
  action: The kind of thing and what befell it, such as `key.revoked`.
  MineOutline.type: Always `Feature`.
  MineOutline.properties: What is known of the outline.
  Problem.type: Always `about:blank`, so the status is the kind of problem.
  Problem.title: The name of the status.
  Problem.status: The HTTP status.

operations:
  listChanges: Each entry names who acted, and the thing's state before and after.
  listCampaigns: Superseded and retracted estimates do not count.
  compare: It rests only on the estimates and shaft records that this key may see.
  listDatasets listJobs: A partner sees its own organisation's, a regulator or admin all, and a viewer none.
  getDataset getOriginal getJob: For its organisation's partner keys, regulators and admins.
  listEstimates getEstimate: A key sees the published ones. A partner also sees its own organisation's, and a regulator or admin all.
  publishEstimates withdrawEstimates restoreEstimates: Give `campaign`, `job` or `importId`. Each change goes into the audit log.
  retractEstimates: Give `campaign`, `job` or `importId`. Published ones take a regulator, and are counted as refused for their owner.
  getExampleFlight: Every key may fetch it. It is the same each time.
  getJobVerification: Ask until it is successful, and then read its `finding`.
  getEstimateOriginal: Publishing an estimate does not open its file. A job's estimate has none.
  withdrawEstimate: It is then seen only by its owner, regulators and admins.
  restoreEstimate: Its owner cannot undo a regulator's or an admin's retraction.
  getFacility getSource getRegion listRegions getLink getInventory listInventories getStatedTotal: Every key may read this.
  getCoalOutput: A declared output wins over the registers.
  deleteCoalOutput: What the registers say then holds again.
  getFacilityEmissions: The estimates are those that this key may see.
  listFacilityFigures: For each type of inventory and year, the latest import that holds it wins.
  getInventoryOriginal: For any other key it is a 404.
  getInventoryTotal: Give `bbox` or `region` to sum a part of it.
  cancelJob: For its organisation and admins. A finished job is kept.
  listKeys: Revoked and expired keys are listed too.
  issueKey: The secret is shown this once, and only its hash is stored.
  currentKey: Without a key it answers only where anonymous reading is on, and says so.
  revokeKey: It holds on every gateway from the next request on.
  confirmLink: Their sources and figures then count as one mine's.
  rejectLink: The two stay separate facilities.
  listMethods getMethod: "`POST /jobs` takes a method's id, datasets of its kinds, and its parameters."
  listOrganisations: Those whose users only bring tokens of the identity provider are not listed.
  listOutlines: Only mines to which an import gave a boundary have one.
  rankMines rankRegion getRegionEmissions: It holds only what the key may see, so two keys can get different verdicts.
  listStatedTotals: They are for inventories whose files are not at hand.
  deleteStatedTotal: The audit log keeps what it said.
  listSources: Give `facility` for those of one mine, linked facilities included.

parameters:
  datasets.id: The dataset's id.
  jobs.id: The job's id.
  methods.id: The method's id.
  estimates.id: The estimate's id.
  facilities.id: The facility's id, a slug that its maker chose.
  sources.id: The source's id, a slug that its maker chose.
  regions.id: The region's id, a slug that its maker chose.
  totals.slug: The total's id within the region.
  inventories.id: The import's id.
  links.id: The link's id.
  keys.id: The key's id, never its secret.
  year: The calendar year, in UTC.
  campaign: Only the estimates of this campaign.
  job: Only the estimates of this job.
  importId: Only the estimates of this imported file.
  owner: Only the estimates of this organisation.
  coalMine: Only coal mines, or only the others.
  importEstimates.campaign: The campaign that the estimates belong to.
  method: The method, for rows that name none.
  citation: Where they are published, for rows that do not say.
  name: A name for people.
  dateOrder: For dates such as 01/02/2022.
  decimalMark: For a file whose numbers are all such as 1,234.
  encoding: For text that is neither Unicode nor Windows-1250.
  sheet: The sheet of a workbook.

parameterExamples:
  facilities.id facility: simulated-mine
  sources.id source leaveOutOfFits: simulated-shaft-1
  regions.id region: simulated-basin
  methods.id method: curtain-mass-balance
  slug: simulated-study
  year: 2024
  month: 6
  from: "2024-06-01T00:00:00Z"
  to: "2024-07-01T00:00:00Z"
  bbox: 18.2,49.8,19.4,50.4
  lat: 49.975
  lon: 18.735
  heightM: 2.5
  limit: 100
  after: simulated-mine
  campaign: june-2024
  flight: flight-3
  citation: Report 7
  name: June flights
  owner organisation: institute-a
  reason: The wind was wrong.
  action: key.revoked
  subject: facilities
  user: user-17
  against: shaft-sensors
  per: flight
  kind: in-situ
  type inventory: e-prtr
  listJobs.status: failed
  listLinks.status: proposed
  q: pniowek
  identifier: M1234
  sector: 3(a)
  timezone: Europe/Warsaw
  dateOrder: dmy
  decimalMark: comma
  encoding: ISO-8859-2
  sheet: Sheet1
  period: month
  unit: kg m-2 s-1
  qaAbove: 0.5
  minCnrDb: -22
  maxRows: 2000
  thinBy: ch4_ppm
  inventoryKtPerYear: 450
  shafts: 59
  mapping: { column.ch4_ppm: CH4_dry, unit.ch4_ppm: ppb }

problems:
  400:
    description: A parameter or field is unknown, malformed or given twice, or the JSON is malformed or nested too deeply.
    example: The parameter 'form' is unknown. This route takes after, format, from, limit, to.
  401:
    description: The key or token is missing, unknown, expired or revoked.
    example: "The key is missing, unknown, expired or revoked. Send one as 'Authorization: Bearer <key>'; an admin issues keys."
  403:
    description: The key's role or organisation may not do this.
    example: A key with the role viewer may not upload data. Use one with the role partner or admin.
    also: [listChanges, listKeys, listOrganisations]
  404:
    description: It does not exist, or this key may not see it.
    example: There is no facility 'simulated-mien' that this key may see.
    also: [submitJob, addLink, publishEstimates, withdrawEstimates, retractEstimates, restoreEstimates]
  406:
    description: "`Accept` names no type in which this answer comes."
    example: "Acceptable representations: [application/json]."
  409:
    description: It cannot be done in the present state.
    example: The job is running. Ask again once it is successful.
    also: [getJobResult, getJobTable, cancelJob, publishEstimate, publishEstimates, withdrawEstimates, retractEstimates,
      restoreEstimates, putRegion, putFacility, putSource, addLink, confirmLink, rejectLink, undoLink,
      verifyJob, getOriginal, importInventory, getInventoryTotal, getInventoryCells, submitJob]
  413:
    description: The file, the JSON or the job is over a limit.
    example: The JSON is over the limit of 8388608 bytes. Send less, or have FIREDAMP_MAX_JSON_SIZE raised.
    also: [getJobResult, getJobTable]
  415:
    description: The body is not labelled as JSON.
    example: "This route takes JSON. Send Content-Type: application/json."
  422:
    description: The request is well formed, and its content cannot be used. A failed job's result is its error.
    example: "'role' is required: admin, regulator, partner or viewer."
    also: [getJobResult, getJobTable, getInventoryTotal, getInventoryCells, rankMines, rankRegion,
      withdrawEstimate, withdrawEstimates, restoreEstimate, restoreEstimates, restoreInventory]
  429:
    description: The key or the address has sent too many requests, or too many dry runs are under way. This one was not carried out.
    example: There are more than 100 requests a second from this key. Wait as Retry-After says, or have FIREDAMP_RATE_LIMIT raised.
  500:
    description: The platform failed. Its log has the cause under the id in `detail`.
    example: The platform failed, through no fault of the request. Its log has the cause under 0b8f6c1e-52d7-4a39-b6e4-7d1a9c3f5e20.
  503:
    description: A service, the database or the identity provider is down.
    example: The inventory service is not answering. Send the same request again shortly.
