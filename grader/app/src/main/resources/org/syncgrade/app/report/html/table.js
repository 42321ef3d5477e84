
// Makes the table of students sortable and searchable.
function setUpRoll(roll) {
  const body = roll.querySelector("tbody");
  const rows = [...body.rows];
  const headers = [...roll.querySelectorAll("thead th")];
  const search = roll.querySelector("input");
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

  function compare(a, b) {
    return "order" in a.dataset
      ? a.dataset.order - b.dataset.order
      : collator.compare(a.textContent, b.textContent);
  }

  headers.forEach((header, column) => {
    header.querySelector("button").addEventListener("click", () => {
      const sign = header.ariaSort === "ascending" ? -1 : 1;
      headers.forEach((other) => (other.ariaSort = null));
      header.ariaSort = sign > 0 ? "ascending" : "descending";
      body.append(...rows.sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
    });
  });

  search.addEventListener("input", () => {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = [...row.cells].map((cell) => cell.textContent.toLowerCase()).join(" ");
      row.hidden = !words.every((word) => text.includes(word));
    }
    const shown = rows.filter((row) => !row.hidden).length;
    roll.querySelector(".shown").textContent = `${shown} / ${rows.length}`;
  });
  search.hidden = false;
}

document.querySelectorAll(".roll").forEach(setUpRoll);
