import type { Flag, JobEstimate, ProblemDetail } from "../api/types.js";

export interface Schema {
  type: "number" | "integer" | "string" | "boolean" | "array" | "object";
  description?: string;
  format?: string;
  default?: unknown;
  enum?: (string | number)[];
  items?: Schema;
  properties?: Record<string, Schema>;
}

export interface Method {
  id: string;
  description: string;
  inputs: { kind: string; required: boolean; description: string }[];
  parameters: { properties: Record<string, Schema> };
}

export type Parameters = Record<string, unknown>;

export interface Job {
  id: string;
  status: "accepted" | "running" | "successful" | "failed" | "dismissed";
  progress: number;
  stage: string | null;
  error: ProblemDetail | null;
  method: string;
  sources: string[];
  datasets: string[];
  parameters: Parameters;
  owner: string;
  submittedAt: string;
  finishedAt: string | null;
}

export interface JobCheck {
  runnable: boolean;
  missing: string[];
  found: string[];
  flags: Flag[];
}

export interface PlacedSource {
  id: string;
  lat: number;
  lon: number;
}

export interface JobResult<Diagnostics = unknown> {
  estimates: JobEstimate[];
  found: string[];
  diagnostics: Diagnostics & { flags?: Flag[] };
  provenance: {
    method: string;
    version: string;
    seed: number;
    parameters: Parameters;
    datasets: {
      id: string;
      kind: string;
      sha256: string;
      name: string | null;
      campaign: string | null;
      options: Record<string, string> | null;
    }[];
    sources: PlacedSource[];
    neighbours: PlacedSource[];
    prior: {
      inventory: string;
      sha256: string;
      year: number;
      region?: { id: string; sourcesLacking: string[] } | null;
    } | null;
  };
}
