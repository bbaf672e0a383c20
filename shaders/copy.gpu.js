// Makes a texture of an array, so that it is uploaded once and then stays.
function copy(values) {
  return values[this.thread.x];
}
