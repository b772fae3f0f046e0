import { total } from "./total.ts";

const show = (id, text) => (document.getElementById(id).textContent = text);
total().then((yen) => show("page", yen));
new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => show("worker", data);
