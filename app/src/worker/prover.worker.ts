import { expose } from "comlink";
import { createProver } from "./prover.ts";

expose(createProver());
