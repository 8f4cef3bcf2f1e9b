export interface ColumnSummary {
  count: number;
  min: number | string | null;
  mean: number | null;
  max: number | string | null;
  header: string | null;
  unit: string | null;
}

/** What was understood of a file. */
export interface Reading {
  kind: string;
  name: string | null;
  campaign: string | null;
  format: string;
  fileName: string | null;
  sha256: string;
  sizeBytes: number;
  options: Record<string, string>;
  rows: number;
  rowsSkipped: number;
  start: string;
  end: string;
  bbox: [west: number, south: number, east: number, north: number] | null;
  sources: string[];
  warnings: string[];
  columns: Record<string, ColumnSummary>;
}

export interface Dataset extends Reading {
  id: string;
  owner: string;
  uploadedAt: string;
}

export type Row = Record<string, string | number | null>;

export interface Preview extends Reading {
  firstRows: Row[];
  storedAs: string | null;
}

export interface ExampleFlight {
  lat: number;
  lon: number;
  rateKgPerHour: number;
  csv: string;
}
