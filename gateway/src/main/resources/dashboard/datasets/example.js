/** The labels of the simulated flight, by which later pages know it. */
export const EXAMPLE = { kind: "in-situ", name: "Simulated example flight", campaign: "simulated-example" };
