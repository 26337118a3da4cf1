// dist/production/src/view/params/specs.js
function command() {
  return { kind: "command" };
}
function event(options = {}) {
  return { kind: "event", options };
}

export {
  command,
  event
};
