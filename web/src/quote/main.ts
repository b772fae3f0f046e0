// The script behind <denkidai-quote>.
import { QuoteElement } from "./element.js";

customElements.define("denkidai-quote", QuoteElement);
