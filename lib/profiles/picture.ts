import { Refusal } from "@/lib/errors";
import { LIMITS } from "@/lib/limits";

const SIDE = 256;
// Cameras sell 50.3 million pixels as "50 megapixels".
const MOST_PIXELS = (LIMITS.pictureMegapixels + 0.5) * 1_000_000;
const RASTER_LOADERS = ["Jpeg", "Png", "Webp", "Nsgif", "Heif", "Tiff"].map(
  (name) => `VipsForeignLoad${name}Buffer`,
);

const refuse = (message: string) => Refusal.at("picture", "invalid", message);

/** An upright square WebP with none of the original's metadata, such as where it was taken. */
export async function renderPicture(original: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  if (original.length === 0) throw refuse("This file is empty, so it is not a picture.");
  const { default: sharp } = await import("sharp");
  // Other decoders, SVG's among them, never see what a stranger sent.
  sharp.block({ operation: ["VipsForeignLoad"] });
  sharp.unblock({ operation: RASTER_LOADERS });
  sharp.cache(false);

  const { width, height, compression } = await sharp(original, { limitInputPixels: false })
    .metadata()
    .catch(() => {
      throw refuse(
        "This file is not a picture that we can read. Use a JPEG, PNG, WebP, AVIF or GIF.",
      );
    });
  if (width * height > MOST_PIXELS) {
    throw refuse(
      `A picture can have at most ${LIMITS.pictureMegapixels} megapixels; this has ${Math.round((width * height) / 1_000_000)}.`,
    );
  }
  if (compression === "hevc")
    throw refuse("HEIC pictures cannot be read. Save or share it as a JPEG first.");

  // Many phones write JPEGs that draw a warning and are whole all the same.
  const rendered = await sharp(original, { failOn: "error" })
    .autoOrient()
    .resize(SIDE, SIDE, { fit: "cover" })
    .webp({ quality: 82 })
    .toBuffer()
    .catch(() => {
      throw refuse("This picture is damaged or cut short. Try another copy of it.");
    });
  return new Uint8Array(rendered);
}
