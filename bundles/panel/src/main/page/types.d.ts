// The JSON of the routes; see docs/panel.md.

type Permission = "VIEW" | "CONTROL" | "CALIBRATE";
type Point = "ZERO" | "POSITIVE" | "NEGATIVE";
type Source = "USER" | "FACTORY" | "UNSAVED" | "NONE";

interface Reading {
  time: number;
  sequence: number;
  shield: string;
  serial?: string;
  scale?: string;
  status: "OK" | "OVER_RANGE" | "OVERLOAD" | "OPEN" | "FAULT";
  value?: number;
  unit?: string;
  uncertainty?: number;
  calibration?: Source;
  error?: string;
  negative?: boolean;
  raw?: number;
  raw_unit?: string;
  decimals?: number;
  shownUncertainty?: string;
  problem?: string;
}

interface TrendSpan {
  from: number;
  to: number;
  values: number;
  minimum?: number;
  mean?: number;
  maximum?: number;
  deviation?: number;
  overloads: number;
  faults: number;
  gap: boolean;
}

interface Remembered {
  spans: TrendSpan[];
  readings: (Reading & { at: number })[];
}

interface Scale {
  fullScale: number;
  shownUnit: string;
  exponent: number;
  decimals: number;
  points: { point: Point; connect: string; suggestion: number }[];
}

interface MeterRange {
  name: string;
  function: string;
  unit: string;
  jack: string;
  jackName: string;
  scale?: Scale;
}

interface Use {
  id: string;
  user: string;
  range: string;
  rate: number;
  samples: number;
  calibrated: boolean;
  streaming: boolean;
  idle: number;
  panel: boolean;
  sensor?: { name: string; leads: number; unit: string; ranges: string[] };
}

interface SensorChoices {
  sensor: { label: string; help: string };
  leads: { label: string; help: string };
  examples: string[];
}

interface Run {
  scale: string;
  points: { point: Point; reference: number; measured: number }[];
}

interface Step {
  number: number;
  name: string;
  outcome: "RUNNING" | "DONE" | "FAILED";
  progress: number;
  message: string;
}

interface State {
  functions: string[];
  leadResistance: number;
  fingerprint?: string;
  probes?: { shape: string; unit: string; level: number; amplitude: number };
  uses: Use[];
  readings: Reading[];
  run?: Run;
  step?: Step;
  check?: { next?: string };
  kept?: { purpose: "CALIBRATION" | "CHECK"; remaining: number };
}

interface LiveState extends State {
  elapsed: number;
  health?: Health;
}

interface Health {
  last_reading?: number;
  faulty: boolean;
  fault?: string;
  fault_since?: number;
  faults: number;
  retries: number;
  lost_conversions: number;
  dropped_readings: number;
  relay_operations?: number;
  check_time?: number;
  check_verdict?: string;
  check_summary?: string;
  calibration_interval_days?: number;
  scales: {
    scale: string;
    in_use: boolean;
    calibration_date?: number;
    calibration_due?: number;
    calibration_validity?: "VALID" | "UNKNOWN" | "DUE";
  }[];
}

interface Coefficients {
  mult: number;
  add: number;
}

interface RunReport {
  time: number;
  scale: string;
  fate: "UNSAVED" | "SAVED" | "NOT_IN_USE";
  before?: Coefficients;
  after?: Coefficients;
  warning?: string;
  errorAsFound: number;
  errorAsLeft: number;
  rows: { point: Point; reference: number; asFound: number; asLeft: number }[];
}

interface SaveReport {
  summary: string;
  scales: string[];
  runs: RunReport[];
}

interface Sheet {
  fingerprint: string;
  serial?: string;
  scales: {
    scale: string;
    source: Source;
    user?: Coefficients;
    factory?: Coefficients;
    unsaved?: Coefficients;
    calibrated?: number;
  }[];
  history: { number: number; time: number; note: string; report?: SaveReport; gainChanges?: GainChange[] }[];
  reports: RunReport[];
  gainChanges?: GainChange[];
}

interface GainChange {
  scale: string;
  percent: number;
  sentence: string;
}

interface CheckReport {
  time: number;
  serial?: string;
  simulated: boolean;
  verdict: "SOUND" | "INCOMPLETE" | "FAULTY";
  summary: string;
  steps: { step: string; outcome: "PASSED" | "FAILED" | "SKIPPED"; finding: string }[];
  clocks: { half_period_us: number; bits: number; errors: number }[];
  recommended_half_period_us?: number;
  assumptions: { title: string; assumed: string; found: string; agreement: "AGREES" | "DIFFERS" | "UNKNOWN" }[];
}

interface CheckSheet {
  steps: { step: string; title: string; instruction?: string }[];
  report?: CheckReport;
}
