// Each method's diagnostics, as far as its plots read them. Arrays of one object run in parallel.
import type { JobResult } from "../jobs/types.js";
import type { Context } from "../shell/router.js";
import type { Sources } from "../sources/lookup.js";

export interface Span {
  start: string;
  end: string;
}

/** A leg or track that can be left out of a new run. */
export interface Pass extends Span {
  id: number;
  heightM?: number;
  distanceM?: number;
  /** What the method made of it, or why it is unused. */
  use: string;
  unused?: boolean;
}

/** What the result page shows of one method. */
export interface Evidence {
  /** Stands in for the estimates of a method that gives no rate. */
  headline?: () => unknown;
  facts: Record<string, unknown>;
  figures: unknown[];
  passes?: { noun: "leg" | "track"; parameter: string; all: Pass[] };
}

export type Presenter<Diagnostics> = (
  result: JobResult<Diagnostics>,
  sources: Sources,
  context: Context,
) => Evidence | Promise<Evidence>;

export interface LegProfile {
  crosswindM: number[];
  ch4Ppm: number[];
  backgroundPpm: number[];
  inPlume: boolean[];
}

export interface Leg extends Span {
  id: number;
  track: string;
  distanceM: number;
  heightM: number;
  profile: LegProfile;
}

export interface RejectedLeg {
  track: string;
  leg: number | null;
  start: string | null;
  end: string | null;
  reason: string;
}

export interface Wind {
  windSpeedMPerS: number;
  windFromDeg: number;
}

export interface CurtainDiagnostics {
  curtains: (Wind & {
    distanceM: number;
    legs: number[];
    windOrigin: string;
    boundaryLayerM: number | null;
    rates: { source: string; rateKgPerHour: number; belowKgPerHour: number; aboveKgPerHour: number }[];
  })[];
  legs: (Leg & { role: string; fluxes: { source: string; fluxKgPerHourPerM: number }[] })[];
  rejected: RejectedLeg[];
  tracks: { id: string; start: string; elapsedS: number[]; lat: number[]; lon: number[]; ch4Ppm: number[] }[];
  inflow: { source: string; plumeSeen: boolean }[];
  boundaryLayer: { heightM: number; origin: string; profileHeightM: number[]; potentialTemperatureK: number[] } | null;
}

export interface CrossingDiagnostics {
  planes: (Wind & {
    distanceM: number;
    weight: number;
    windOrigin: string;
    boundaryLayer: { heightM: number } | null;
    vertical: { stabilityClass: string; meanHeightM: number; heightM: number[]; fluxKgPerHourPerM: number[] };
    crossings: (Leg & { fluxKgPerHourPerM: number; plumeSeen: boolean; rateKgPerHour: number | null })[];
    grid: {
      cellWidthM: number;
      cellHeightM: number;
      crosswindM: number[];
      heightM: number[];
      fluxKgPerHourPerM2: number[];
    } | null;
  })[];
  rejected: RejectedLeg[];
  passScatter: number;
}

export interface PlaneSample {
  time: string;
  leftM: number;
  heightM: number;
  enhancementPpm: number;
}

export interface PlaneDiagnostics {
  plane: Wind & {
    distanceM: number;
    backgroundPpm: number;
    effectivePasses: number;
    layersKgPerHour: number;
    legs: (Span & { id: number; heightM: number })[];
    samples: PlaneSample[];
  };
  paper: { rateKgPerHour: number; sigmaKgPerHour: number } | null;
  co2: { rateKgPerHour: number | null } | null;
}

type Lags = { distanceM: number; semivariancePpm2: number }[];

export interface KrigingDiagnostics extends PlaneDiagnostics {
  kriged: {
    sampleVariogram: { horizontal: Lags; vertical: Lags };
    variogram: { nuggetPpm2: number; sillPpm2: number; horizontalRangeM: number; verticalRangeM: number };
    leftM: number[];
    heightM: number[];
    enhancementPpm: number[][];
  };
  aboveKgPerHour: number;
}

export interface GaussianDiagnostics extends PlaneDiagnostics {
  fit: {
    plume: { integralPpmM2: number; sigmaYM: number; sigmaZM: number; heightM: number; leftM: number };
    explainedShare: number;
    starts: number;
    startsAgreeing: number;
    fittedPpm: number[];
  } | null;
}

export interface Retrieval {
  spectra: number;
  spectraUsed: number;
  precisionMolecCm2: number;
  fitErrorMolecCm2: number;
  residualPercent: number;
  shiftNm: number;
  fits: { time: string; ch4Scaling: number; co2Scaling: number; residualPercent: number }[];
  /** Absent from the results of earlier versions. */
  strongest?: { time: string; wavelengthNm: number[]; measured: number[]; fitted: number[]; methane: number[] };
}

export interface DoasDiagnostics {
  retrievals: Retrieval[];
  table: { time: string; lat: number; lon: number; column_anomaly_molec_cm2: number }[];
}

export interface ColumnDiagnostics {
  tracks: (Span & {
    id: number;
    sources: string[];
    distanceM: number;
    fluxKgPerHour: number;
    wind: { speedMPerS: number; fromDeg: number; boundaryLayerM: number | null };
    plumes: { fromM: number; toM: number }[];
    profile: Record<"acrossM" | "lat" | "lon" | "columnMolecCm2" | "backgroundMolecCm2" | "fittedMolecCm2", number[]>;
  })[];
  clusters: { sources: string[]; tracks: number[]; fluxKgPerHour: number[] }[];
  paperErrors: { rateKgPerHour: number; errorKgPerHour: number };
  rejected: (Span & { id: number; reason: string })[];
  retrievals: Retrieval[];
}

export interface NetworkDiagnostics {
  transport: string;
  stations: { station: string; lat: number; lon: number; role: string }[];
  series: { time: string; station: string; enhancementPpb: number; fittedPpb: number; priorPpb: number }[];
  lambda: number;
  lambdaOrigin: string;
  lCurve: { lambda: number; residualNorm: number; penaltyNorm: number }[];
  degreesOfFreedom: number;
  reducedChiSquare: number;
  shafts: { source: string; priorKgPerHour: number; rateKgPerHour: number; averagingKernel: number }[];
  averagingKernels: number[][];
  misfits: (Span & { station: string })[];
  paperErrors: { rateKgPerHour: number; sigmaKgPerHour: number };
}

export interface AnomalyDiagnostics {
  priorKgPerHour: number | null;
  priorScale: number | null;
  counts: { used: number; daysUsed: number };
  winds: { sectorAxisDeg: number };
  fit: { rateKgPerHour: number; r2: number; noisePpb: number };
  paper: { rateKgPerHour: number; sigmaKgPerHour: number };
  sensitivities: { name: string; rateKgPerHour: number }[];
  anomalies: { lat: number; lon: number; observedPpb: number; modelledPpb: number }[];
  days: (Wind & { date: string; backgroundPpb: number })[];
}

export interface Signature {
  interceptPermil: number;
  sigmaPermil: number;
  yorkSigmaPermil: number;
  lower95Permil: number;
  upper95Permil: number;
  reducedChiSquare: number;
  samples: number;
  outliers: number;
  silesianCoal: { lowerPermil: number; upperPermil: number; verdict: "inside" | "outside" | "overlaps" };
  points: {
    inverseCh4PerPpm: number[];
    inverseCh4ErrorPerPpm: number[];
    deltaPermil: number[];
    deltaErrorPermil: number;
    outlier: boolean[];
  };
  line: Record<"inverseCh4PerPpm" | "deltaPermil" | "lower95Permil" | "upper95Permil", number[]>;
}

export interface KeelingDiagnostics {
  d13c: Signature | null;
  d2h: Signature | null;
}
