// What the browser tests ask of a page.

var painted = () => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));

var find = selector => document.querySelector(selector);

var styleOf = selector => getComputedStyle(find(selector));

function middleOf(selector) {
  const box = find(selector).getBoundingClientRect();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

function isOnScreen(selector) {
  return find(selector).contains(document.elementFromPoint(...middleOf(selector)));
}

function textTop(selector) {
  const range = document.createRange();
  range.selectNodeContents(find(selector).lastChild);
  return range.getBoundingClientRect().top;
}

// The box of the first `text` in an element, or of the last.
function boxOf(selector, text, last) {
  const node = [...find(selector).childNodes].find(node => node.data?.includes(text));
  const start = last ? node.data.lastIndexOf(text) : node.data.indexOf(text);
  const range = document.createRange();
  range.setStart(node, start);
  range.setEnd(node, start + text.length);
  return range.getBoundingClientRect();
}

function copiedText() {
  document.execCommand("selectAll");
  return getSelection().toString();
}

function luminance(color) {
  const [red, green, blue] = color.match(/[\d.]+/g).map(level => level / 255)
    .map(level => level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function backgroundOf(element) {
  const color = getComputedStyle(element).backgroundColor;
  return color === "rgba(0, 0, 0, 0)" ? backgroundOf(element.parentElement) : color;
}

function contrastOf(element) {
  const both = [getComputedStyle(element).color, backgroundOf(element)].map(luminance);
  return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05);
}

// The elements whose text falls short of WCAG AA.
function hardToRead() {
  return [...document.querySelectorAll("title, pre span, pre a, summary span, .end, nav *")]
    .filter(element => contrastOf(element) < 4.5)
    .map(element => `${element.textContent}: ${contrastOf(element)}`);
}

// The computed properties of the innermost span in each line.
function looks(properties) {
  return [...document.querySelectorAll("pre [id]")].map(line => {
    const style = getComputedStyle(line.querySelector("span") ?? line);
    return properties.map(property => style.getPropertyValue(property)).join(" | ");
  });
}

// The numbers of the lines that no fold hides.
function shownLines() {
  return [...document.querySelectorAll("[id^=L]:not(.marker)")]
    .filter(line => line.checkVisibility())
    .map(line => Number(line.id.slice(1)));
}
