import startCore from "./core.mjs";
import { createLightEngine, type Engine, type EngineOptions, type Operations } from "./engine.js";

/** Starts an engine that holds only the files given. It fetches nothing. */
export const createEngine = (options: EngineOptions): Promise<Engine> =>
  createLightEngine<keyof Operations>({ ...options, glue: startCore });
