import { pino, type Logger } from "pino";

export const log: Logger = pino({ base: undefined }, process.stderr);
