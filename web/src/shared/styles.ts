// The shared look, for a shadow root. A page of its own imports styles/index.css instead.
import { unsafeCSS } from "lit";
import sheet from "./styles/index.css?inline";

export const sharedStyles = unsafeCSS(sheet);
