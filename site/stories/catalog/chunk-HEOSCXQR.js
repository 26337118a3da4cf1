// dist/production/elements/shared/text.js
function fold(text) {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").normalize().toLowerCase();
}
function matcher(query) {
  const words = fold(query).split(/\s+/);
  return (folded) => words.every((word) => folded.includes(word));
}
function withCount(label, count) {
  return label.replaceAll("{count}", `${count}`);
}

export {
  fold,
  matcher,
  withCount
};
