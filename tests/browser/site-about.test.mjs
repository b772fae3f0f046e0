// The customer's explanation of what is exact, what is an estimate and what stays on the device.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openSite } from "./support.mjs";

test("the footer leads to the explanation, in both languages, and the buttons that it names exist", async (t) => {
  const page = await openSite(t);
  await page.getByRole("link", { name: "この試算について" }).click();
  await page.getByRole("heading", { name: "この端末に残るもの" }).waitFor();
  for (const name of ["リンクをコピー", "入力と記録をすべて消去"]) {
    assert.equal(await page.locator(".about").getByText(`「${name}」`).count(), 1);
    assert.equal(await page.getByRole("button", { name }).count(), 1);
  }
  await page.locator("#language").click();
  await page.getByRole("heading", { name: "What is exact" }).waitFor();
  assert.deepEqual(await page.locator(".about h2").allInnerTexts(), [
    "What is exact",
    "What is an estimate",
    "What stays on your device",
  ]);
});
