import type { Finding } from "../findings/types.js";

export interface Amount {
  ktPerYear: number | null;
  lower95KtPerYear: number | null;
  upper95KtPerYear: number | null;
}

export interface Total extends Amount {
  kind: "inventory" | "printed" | "top-down" | "upscaled";
  type: string | null;
  name: string;
  covers: string;
  coalKtPerYear: number | null;
  note: string;
}

export interface Exclusion {
  facility: string;
  name: string;
  ktPerYear: number | null;
  reason: string;
}

export interface RegionEmissions {
  name: string;
  year: number;
  years: number[];
  simulated: boolean;
  totals: Total[];
  /** In the order of the printed `totals`. */
  stated: { id: string; name: string; year: number | null; lastYear: number | null }[];
  bottomUp: Record<string, { leftOut: Exclusion[]; putRight: Exclusion[]; likelyInsideKtPerYear: number }>;
  comparisons: Record<string, Finding>;
  detectedPlumes: number;
}

export interface Upscaling {
  extent: { inventoryKtPerYear: number | null; inventoryBasis: string; shafts: number | null; shaftsBasis: string };
  totals: (Amount & {
    method: string;
    way: "scaled-inventory" | "mean-shaft" | "scaled-records";
    reason: string | null;
  })[];
  samples: { method: string; shafts: { source: string; name: string; recordedKtPerYear: number | null }[] }[];
  leftOut: { detectedPlumes: number; notInformed: number; notOfOneShaft: number };
  caveats: string[];
}
