// The API's answers, as far as the dashboard reads them. Times are ISO 8601.

export interface ProblemDetail {
  status: number;
  detail: string;
  parameter?: string;
  line?: number;
  column?: string;
  choices?: string[];
}

export interface ListPage<Item> {
  items: Item[];
  next: string | null;
}

export type Role = "admin" | "regulator" | "partner" | "viewer";

export interface KeyHolder {
  organisation: string;
  role: Role;
}

export type Verdict = "consistent" | "higher" | "lower" | "no-data";

export interface Facility {
  id: string;
  name: string;
  lat: number | null;
  lon: number | null;
  operator: string | null;
  simulated: boolean;
}

export interface Source extends Facility {
  facility: string;
  type: "ventilation-shaft" | "drainage-station" | "other";
}

export interface Flag {
  code: string;
  message: string;
  value: number | null;
  limit: number | null;
  unit: string | null;
}

/** An estimate as its job gives it. */
export interface JobEstimate {
  id: string;
  sources: string[];
  start: string;
  end: string;
  rateKgPerHour: number;
  sigmaKgPerHour: number;
  lower95KgPerHour: number;
  upper95KgPerHour: number;
  budget: Record<string, number>;
  flags: Flag[];
}

type ErrorFields = "sigmaKgPerHour" | "lower95KgPerHour" | "upper95KgPerHour";

/** An estimate as the inventory keeps it. One from a file may have no error. */
export interface Estimate extends Omit<JobEstimate, ErrorFields>, Record<ErrorFields, number | null> {
  simulated: boolean;
  informed: boolean;
  owner: string;
  campaign: string | null;
  method: string | null;
  citation: string | null;
  job: string | null;
  publishedAt: string | null;
  supersededBy: string | null;
}
