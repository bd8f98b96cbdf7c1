export type { Terminal } from "./call.ts";
export { main } from "./main.ts";
