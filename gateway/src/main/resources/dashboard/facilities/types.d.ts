import type { Facility, Source } from "../api/types.js";
import type { Evidence, Interval, Judged, Significance } from "../findings/types.js";

export interface Mine extends Facility {
  identifiers: { register: string; identifier: string }[];
  status: string | null;
  town: string | null;
  positionDoubt: { reason: string; likelyLat: number; likelyLon: number } | null;
}

export interface Check extends Judged, Interval {
  measuredBy: string;
  against: string;
  modelled: boolean;
  sources: string[];
  flights: number;
  measuredKgPerHour: number | null;
  reportedKgPerHour: number | null;
  test: Significance | null;
  explanation: string;
  caveats: string[];
}

export interface SourceYear extends Pick<Source, "id" | "name" | "type"> {
  standsForYear: boolean;
  records: {
    measuredKt: number;
    filledKt: number | null;
    uptime: number | null;
    longestGapHours: number;
    datasets: { dataset: string; sha256: string | null }[];
  } | null;
}

export interface AnnualFigure {
  type: string;
  year: number;
  ktPerYear: number;
  basis: "reported" | "modelled" | "mixed";
  inventoryName: string;
  parts: { name: string; ktPerYear: number; sha256: string; line: number }[];
  notes: string[];
}

export interface Indicator {
  id: string;
  title: string;
  article: string;
  source: string | null;
  value: number | null;
  limit: number | null;
  unit: string;
  status: "met" | "not-met" | "unclear" | "not-applicable" | "no-data";
  explanation: string;
}

export interface Report extends Judged {
  facility: Mine;
  year: number;
  years: number[];
  simulated: boolean;
  headline: string;
  explanation: string;
  decidedBy: Check | null;
  checks: Check[];
  sources: SourceYear[];
  unregisteredShafts: number;
  sensors: { kt: number; sigmaKt: number; complete: boolean } | null;
  bottomUp: Record<string, AnnualFigure>;
  topDown: Evidence[];
  coal: { output: { ktCoal: number; origin: string } | null; coking: boolean | null };
  indicators: Indicator[];
  notes: string[];
}

/** An hour or a day of a source's records. */
export interface ShaftMean {
  start: string;
  end: string;
  rateKgPerHour: number;
  sigmaKgPerHour: number | null;
  coverage: number;
  stuck: boolean;
}
