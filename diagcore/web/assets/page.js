// The script of a page with calculators or exercises.
import { Calculator } from "./calculator.js";
import { Exercise } from "./exercise.js";

// A second copy of this script means that the site was deployed anew during the visit.
if (customElements.get("dc-calculator")) location.reload();
else {
  customElements.define("dc-calculator", Calculator);
  customElements.define("dc-exercise", Exercise);
}
