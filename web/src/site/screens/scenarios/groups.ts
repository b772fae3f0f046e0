// The kinds of charge into which the core splits a total or a difference.
import type { Difference, Groups, Label, LineGroup } from "denkidai/core";
import type { TemplateResult } from "lit";
import { signedYen } from "../../../shared/format.js";
import { label, type Translate } from "../../../shared/language.js";
import { dataTable } from "../../../shared/table.js";
import type { Column } from "./sheet.js";

export const GROUPS: Readonly<Record<LineGroup, Label>> = {
  basic: label("基本料金・最低料金", "Basic or minimum"),
  energy: label("電力量料金", "Energy"),
  adjustment: label("燃料費等調整額", "Adjustments"),
  levy: label("再エネ賦課金", "Renewable levy"),
  discount: label("割引", "Discounts"),
  excess: label("契約超過金", "Excess charge"),
  fee: label("手数料", "Fees"),
  rounding: label("端数処理", "Rounding"),
};

export const isZero = (figure: string | number | undefined): boolean => !/[1-9]/.test(String(figure ?? 0));

/** The groups in which any of `all` has an amount. */
export function groupsIn(all: readonly (Groups | undefined)[]): LineGroup[] {
  return (Object.keys(GROUPS) as LineGroup[]).filter((group) => all.some((groups) => !isZero(groups?.[group])));
}

export function groupColumns<Row>(
  t: Translate,
  rows: readonly Row[],
  groupsOf: (row: Row) => Groups | undefined,
  prefix = "",
): Column<Row>[] {
  return groupsIn(rows.map(groupsOf)).map((group) => ({
    label: prefix + t(GROUPS[group]),
    unit: t("円", "yen"),
    places: 2,
    cell: (row) => groupsOf(row)?.[group],
  }));
}

export function differenceTable(t: Translate, caption: string, { groups, total }: Difference): TemplateResult {
  return dataTable({
    caption,
    hideCaption: true,
    columns: [{ label: t("差の内訳", "Where it differs") }, { label: t("差額", "Difference"), numeric: true }],
    rows: [
      ...groupsIn([groups]).map((group) => [t(GROUPS[group]), signedYen(t, groups[group])]),
      [t("合計", "Total"), signedYen(t, total)],
    ],
  });
}
