export { isProvable, withFindings } from "./merge.ts";
export type { Finding, FindingCode, ProofOptions, Proofs, Route, RouteOptions, Undecided } from "./results.ts";
