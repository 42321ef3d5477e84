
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

  const plain = (text) => text.normalize("NFKC").toLowerCase();
  const texts = new Map(rows.map((row) => [row, plain([...row.cells].map((cell) => cell.textContent).join(" "))]));
  let sorting = null;

  // A term that is not shown must start with the word, or a part of a name would find strangers.
  function matches(row, word) {
    const terms = plain(row.dataset.terms);
    const chinese = /\p{Script=Han}/u.test(word);
    return texts.get(row).includes(word) || (chinese ? terms.includes(word) : ` ${terms}`.includes(` ${word}`));
  }

  function filter() {
    const words = plain(search.value).split(/\s+/);
    rows.forEach((row) => (row.hidden = !words.every((word) => matches(row, word))));
    const shown = rows.filter((row) => !row.hidden).length;
    roll.querySelector(".shown").textContent = search.value ? `${shown} / ${rows.length}` : "";
  }

  function sort(column, sign) {
    sorting = { column, sign };
    headers.forEach((other) => (other.ariaSort = null));
    headers[column].ariaSort = sign > 0 ? "ascending" : "descending";
    body.append(...rows.sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
  }

  // The history keeps the view for the way back from a student's page.
  const remember = () => history.replaceState({ search: search.value, sorting }, "");

  headers.forEach((header, column) => {
    header.querySelector("button").addEventListener("click", () => {
      sort(column, header.ariaSort === "ascending" ? -1 : 1);
      remember();
    });
  });
  search.addEventListener("input", () => {
    filter();
    remember();
  });
  addEventListener("hashchange", remember);
  // A browser may fill in the box by itself, after this script has run.
  addEventListener("pageshow", filter);

  const earlier = history.state;
  if (headers[earlier?.sorting?.column]) {
    sort(earlier.sorting.column, earlier.sorting.sign);
  }
  search.value = earlier?.search ?? "";
  search.hidden = false;
  filter();
}

document.querySelectorAll(".roll").forEach(setUpRoll);
