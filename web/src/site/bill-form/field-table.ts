// Tables that give the form fields for each of a plan's needs.
import type { Label, Need, NeedField } from "denkidai/core";
import type { Field } from "../../shared/form-model.js";

export type FieldTable = Partial<Record<NeedField, (need: Need) => Field | Field[]>>;

export interface Section {
  id: string;
  title: Label;
  fields: readonly Field[];
}

/** In the table's order. */
export function fieldsFor(table: FieldTable, needs: readonly Need[]): Field[] {
  return Object.entries(table).flatMap(([field, make]) => needs.filter((need) => need.field === field).flatMap(make));
}
