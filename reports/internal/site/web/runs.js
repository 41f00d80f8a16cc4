// Shows just the cases that the address names, as in #3-4.
(() => {
  "use strict";
  const filter = () => {
    const wanted = location.hash.slice(1).split("-").filter(Boolean);
    document.querySelectorAll(".runs").forEach((runs) => (runs.hidden = wanted.length > 0 && !wanted.includes(runs.dataset.case)));
  };
  addEventListener("hashchange", filter);
  filter();
})();
