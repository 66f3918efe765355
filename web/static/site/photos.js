// Photos, made small enough to send on a poor signal.
import { h, words } from "./page.js";

const LONGEST_SIDE = 1600;

// A picture that this browser cannot open is kept as it is.
async function reduced(file) {
  try {
    const picture = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
    const canvas = h("canvas", {
      width: Math.round(picture.width * scale),
      height: Math.round(picture.height * scale),
    });
    canvas.getContext("2d").drawImage(picture, 0, 0, canvas.width, canvas.height);
    const small = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.8));
    return { name: file.name.replace(/(\.\w+)?$/, ".jpg"), data: await small.arrayBuffer() };
  } catch {
    return { name: file.name, data: await file.arrayBuffer() };
  }
}

export function camera() {
  const taken = [];
  const strip = h("div.photos");
  function take({ target }) {
    for (const file of target.files) {
      taken.push(reduced(file));
      strip.append(h("img", { src: URL.createObjectURL(file), alt: file.name }));
    }
    target.value = "";
  }
  const input = h("input", { type: "file", accept: "image/*", capture: "environment", onchange: take });
  return { element: [h("label.button", words.takePhoto, input), strip], photos: () => Promise.all(taken) };
}
