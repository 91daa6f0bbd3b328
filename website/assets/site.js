// The site's own behaviour. Instant navigation replaces the header, so every listener is on the document.
import "./drawer.js";
import "./focus.js";
import "./header.js";
import "./offline.js";
import "./search.js";
import "./tooltips.js";
import "./leftovers.js";
