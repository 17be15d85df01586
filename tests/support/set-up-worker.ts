import fc from "fast-check";
import { UNSET } from "./rango";

fc.configureGlobal({ seed: 20261220, numRuns: 500 });

// lib/ runs with its defaults. Vite has a BASE_URL of its own, and a developer may have others.
Object.assign(process.env, UNSET);
