// Stands inside index.html, so that a page whose scripts are missing, damaged or never arrive still says so.
(function () {
  var PATIENCE_MS = 30000;
  var failure = document.getElementById("failure");
  var early = document.getElementById("early");
  if (!failure) return;
  // A link's figures and the other views do not start from these fields.
  if (/&|view=(?!bill)/.test(location.hash)) early.firstElementChild.hidden = true;
  function show() {
    failure.hidden = false;
  }
  function fail(event) {
    if (!early.isConnected || (event.target !== window && event.target.tagName !== "SCRIPT")) return;
    early.hidden = true;
    show();
  }
  addEventListener("error", fail, true);
  setTimeout(show, PATIENCE_MS);
  document.getElementById("again").onclick = function () {
    location.reload();
  };
})();
