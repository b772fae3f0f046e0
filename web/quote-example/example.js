// The sample page's own script. The element needs none of it.
const form = document.querySelector("form");
const quote = document.querySelector("denkidai-quote");
const sent = document.querySelector("#sent");

function follow() {
  const { value, dataset } = form.querySelector('[name="plan"]:checked');
  quote.setAttribute("plan", value);
  if (dataset.tariff) {
    quote.setAttribute("tariff", dataset.tariff);
    quote.setAttribute("compare-with", dataset.compareWith);
  }
  quote.lang = form.elements.english.checked ? "en" : "ja";
}
// The QR code on a kiosk's printout names the plan. The element reads the customer's answers itself.
const linked = new URLSearchParams(location.hash.slice(1)).get("plan");
for (const radio of form.querySelectorAll('[name="plan"]')) {
  if (linked === `${radio.dataset.tariff}/${radio.value}`) radio.checked = true;
}
follow();
form.addEventListener("change", follow);
// The controls take their first values only after the event.
form.addEventListener("reset", () => setTimeout(follow));
addEventListener("pageshow", follow);

// There is no server behind this page, so it shows what one would receive.
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const fields = Object.fromEntries(new FormData(form));
  sent.querySelector("pre").textContent = JSON.stringify(
    { ...fields, quote: fields.quote && JSON.parse(fields.quote) },
    null,
    2,
  );
  sent.hidden = false;
  sent.focus();
});
