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
