// The planting form: the phone's position, its nearest town, and photos made small before sending.

const position = document.getElementById("id_position");
const seen = document.getElementById("id_position_seen");
const whereabouts = document.getElementById("whereabouts");
const locate = document.querySelector("[data-locate]");

async function showNearestTown() {
  const typed = position.value;
  const body = new URLSearchParams({
    position: typed,
    csrfmiddlewaretoken: position.form.csrfmiddlewaretoken.value,
  });
  // With no signal the town is shown after sending instead.
  const response = await fetch(whereabouts.dataset.source, { method: "POST", body }).catch(() => null);
  if (!response?.ok) return;
  const found = await response.json();
  if (typed !== position.value) return;
  whereabouts.textContent = found.text;
  seen.value = found.seen;
}

let pause;
position.addEventListener("input", () => {
  whereabouts.textContent = "";
  clearTimeout(pause);
  pause = setTimeout(showNearestTown, 500);
});

if (navigator.geolocation && isSecureContext) {
  locate.hidden = false;
  locate.addEventListener("click", () => {
    whereabouts.textContent = locate.dataset.waiting;
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        position.value = `${coords.latitude.toFixed(5)}, ${coords.longitude.toFixed(5)}`;
        whereabouts.textContent = "";
        showNearestTown();
      },
      () => (whereabouts.textContent = locate.dataset.failed),
      { enableHighAccuracy: true, timeout: 30000 },
    );
  });
}

// Five megabytes take minutes on a slow line. What the browser cannot open is sent as it is.
const SENT_SIDE = 1600;

async function smaller(file) {
  const picture = await createImageBitmap(file);
  const scale = Math.min(1, SENT_SIDE / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  const paper = canvas.getContext("2d");
  paper.fillStyle = "#fff";
  paper.fillRect(0, 0, canvas.width, canvas.height);
  paper.drawImage(picture, 0, 0, canvas.width, canvas.height);
  const jpeg = await canvas.convertToBlob({ type: "image/jpeg", quality: 0.85 });
  return new File([jpeg], file.name, { type: jpeg.type });
}

for (const chooser of position.form.querySelectorAll("[type=file]")) {
  chooser.addEventListener("change", async () => {
    chooser.setCustomValidity("");
    const [file] = chooser.files;
    const small = file?.size > 500000 && (await smaller(file).catch(() => null));
    if (!small || chooser.files[0] !== file) return;
    const chosen = new DataTransfer();
    chosen.items.add(small);
    chooser.files = chosen.files;
  });
}
