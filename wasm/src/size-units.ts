/** The unit of each field of a contract that gives its size. */
export const SIZE_UNITS: Readonly<Partial<Record<string, string>>> = { amperes: "A", kva: "kVA", kw: "kW" };
