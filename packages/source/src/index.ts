export type { Diagnostic, Edit, Fix, Span } from "./diagnostic.ts";
