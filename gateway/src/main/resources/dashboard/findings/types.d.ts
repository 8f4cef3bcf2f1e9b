import type { Estimate, Verdict } from "../api/types.js";

export interface Judged {
  verdict: Verdict;
  indicative: boolean;
}

export interface Significance {
  differenceKgPerHour: number;
  detectableExcessKgPerHour: number;
  detectableShortfallKgPerHour: number;
  standardScore: number;
}

export interface Interval {
  lower95KgPerHour: number | null;
  upper95KgPerHour: number | null;
}

export interface Finding extends Judged {
  sources: string[];
  facilities: string[];
  region: string | null;
  start: string | null;
  end: string | null;
  simulated: boolean;
  flights: number;
  topDown: (Interval & { rateKgPerHour: number; method: string | null; flags: string[] }) | null;
  bottomUp: Interval & { rateKgPerHour: number | null; modelled: boolean };
  test: Significance | null;
  explanation: string;
  caveats: string[];
}

export interface Pair extends Finding {
  leftOut: "not-informed" | "without-data" | "detected-plume" | "overlapping" | "same-flight" | "simulated" | null;
}

export interface Comparison {
  against: string;
  overall: Finding;
  summary: Record<"n", number> &
    Record<
      "meanErrorKgPerHour" | "standardErrorKgPerHour" | "pValue" | "r2" | "slope" | "intercept" | "slopeThroughOrigin",
      number | null
    >;
  pairs: Pair[];
}

export interface RankedMine extends Judged {
  rank: number | null;
  facility: string;
  name: string;
  lat: number | null;
  lon: number | null;
  partial: boolean;
  positionInDoubt: boolean;
  simulated: boolean;
  year: number;
  standardScore: number | null;
  measuredBy: string | null;
  against: string | null;
  measuredKgPerHour: number | null;
  reportedKgPerHour: number | null;
  ktPerYear: number | null;
  ktPerYearFrom: string | null;
  flights: number;
  detectedPlumes: number;
  headline: string;
}

export interface Ranking {
  year: number;
  years: number[];
  mines: number;
  tested: number;
  higher: number;
  higherByChance: number;
  items: RankedMine[];
}

/** An estimate with what it rests on. */
export interface Evidence extends Estimate {
  facility: string | null;
  region: string | null;
  detectedPlume: boolean;
  originals: string[];
  publicationReason: string | null;
}

export interface MultiPolygon {
  coordinates: [lon: number, lat: number][][][];
}

export interface Region {
  id: string;
  name: string;
  simulated: boolean;
  bbox: [west: number, south: number, east: number, north: number];
  areaKm2: number;
  geometry: MultiPolygon;
}
