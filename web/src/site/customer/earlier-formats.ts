// Turns what the first two releases left in links and on devices into the model. Fetched only where there is some.
import { idsOf, kindOf, tidyDate, tidyNumber, type PlanId, type PlanInfo } from "denkidai/core";
import { deleteDB, openDB } from "idb";
import { periodOfMonth } from "../../shared/dates.js";
import { isBusiness } from "../../shared/examples.js";
import { forgetSetting, readSetting, SITE_KEY } from "../device.js";
import { readLink } from "../link.js";
import { readCustomer, withFiles, type Forms, type KeptFile, type RecordedMonth } from "./model.js";
import type { Device } from "./session.js";

const FILES = "files";

async function storedFiles(): Promise<unknown> {
  if (!readSetting("has-files")) return undefined;
  const database = await openDB(SITE_KEY);
  const record = database.objectStoreNames.contains(FILES) ? await database.get(FILES, FILES) : undefined;
  database.close();
  return record;
}

/**
 * The inputs were in localStorage, written like a link, and the files in a database of their own. Both are removed only
 * once the model holds them. A tab of the old release may write them again, so they are added to what is there.
 */
export async function migrateDevice(device: Device): Promise<void> {
  const { inputs } = await readLink(readSetting("inputs") ?? "");
  const { files: loaded, usage } = readCustomer(await storedFiles());
  const withId = (file: KeptFile) => ({ ...file, tariff: kindOf(file) === "tariff" ? idsOf(file.text)[0] : undefined });
  // The inputs hold a second copy of the files in use, and the only copy of those that came in a link.
  const onlyInInputs = (inputs?.files ?? []).filter(({ name }) => !loaded.some((file) => file.name === name));
  const files = [...onlyInInputs, ...loaded].map(withId);
  await device.writeForms(inputs?.forms ?? {});
  await device.update("files", (old) => withFiles(files, old));
  await device.update("usage", (old) => usage ?? old);
  forgetSetting("inputs");
  forgetSetting("has-files");
  deleteDB(SITE_KEY).catch(() => undefined);
}

/** The comparison screen had boxes for further months. They become bills of the record, on the bill form's plan. */
export function typedMonths(
  forms: Forms,
  id: PlanId,
  plan: PlanInfo,
  contract: RecordedMonth["contract"],
): { forms: Forms; months: RecordedMonth[] } {
  const entries = Object.entries(forms.scenarios ?? {});
  const inYen = forms.scenarios?.["/monthsBy"] === "total";
  const readingDay = Number(tidyDate(forms.bill?.["/period/from"] ?? "")?.slice(8)) || undefined;
  const months = entries.flatMap(([path, text]): RecordedMonth[] => {
    const [, billingMonth] = /^\/months\/(\d{4}-(?:0[1-9]|1[0-2]))$/.exec(path) ?? [];
    const figure = tidyNumber(text);
    if (!billingMonth || !figure) return [];
    const period = periodOfMonth(billingMonth, plan.byMonthOfUse, readingDay);
    const known = inYen ? { paid: figure } : { usage: { kwh: figure } };
    return [{ billingMonth, period, area: plan.area, business: isBusiness(plan), plan: id, contract, ...known }];
  });
  const rest = entries.filter(([path]) => !path.startsWith("/months"));
  return { forms: { scenarios: Object.fromEntries(rest) }, months };
}
