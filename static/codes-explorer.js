// Defines <codes-explorer> from one plain script tag.

// A plain script from another origin cannot import by a relative address, so it finds its own.
import(document.currentScript instanceof HTMLScriptElement ? new URL("element.js", document.currentScript.src).href : "./element.js");
