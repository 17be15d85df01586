// Installs, generates and builds whatever is missing or stale, without starting anything.
import { prepareOrExit } from "./prepare/prepare.mjs";

await prepareOrExit({ site: true });
