// dist/production/elements/shared/direction.js
function logicalKey({ key, currentTarget }) {
  if (key !== "ArrowLeft" && key !== "ArrowRight")
    return key;
  const isMirrored = getComputedStyle(currentTarget).direction === "rtl";
  return key === "ArrowLeft" === isMirrored ? "ArrowRight" : "ArrowLeft";
}

export {
  logicalKey
};
