import * as z from "zod/mini";
import { flag, integer, lines, webAddress } from "@/lib/input/fields";
import { LIMITS } from "@/lib/limits";

const optionalAddress = z.pipe(
  z.string().check(z.trim()),
  z.string().check((payload) => {
    if (payload.value === "") return;
    const { data, error } = z.safeParse(webAddress, payload.value);
    if (data) payload.value = data;
    else
      payload.issues.push({
        code: "custom",
        message: error?.issues[0]?.message,
        input: payload.value,
      });
  }),
);

/** What is left out stays as it is. */
export const profileSchema = z.object({
  id: integer,
  website: z.optional(optionalAddress),
  bio: z.optional(lines(LIMITS.bio)),
  picture: z.optional(
    z
      .file("Choose a picture.")
      .check(
        z.maxSize(
          LIMITS.pictureBytes,
          `A picture can be at most ${LIMITS.pictureBytes / 1024 / 1024} MB.`,
        ),
      ),
  ),
  removePicture: flag,
});
