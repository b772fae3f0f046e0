// The script behind <denkidai-quote>. A page may include it more than once.
import { QuoteElement } from "./element.js";

if (!customElements.get("denkidai-quote")) customElements.define("denkidai-quote", QuoteElement);
