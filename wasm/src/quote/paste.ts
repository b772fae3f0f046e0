// `denkidai/quote/paste`: lets <denkidai-quote paste> read a bill. Import it after `denkidai/quote`. It is an entry of
// its own, so that a bundler ships the whole core only to those who use the box.
const element = typeof customElements === "undefined" ? undefined : customElements.get("denkidai-quote");
if (element) Object.assign(element, { billReader: async () => (await import("../embedded.js")).load() });

export {};
