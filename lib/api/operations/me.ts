import { getProfile } from "@/lib/profiles/queries";
import { defineOperation, type Operation } from "../operation";
import { meRecord } from "../records";

export const meOperations: Operation[] = [
  defineOperation({
    id: "getMe",
    method: "GET",
    path: "/me",
    summary: "The member whose token this is",
    returns: meRecord,
    personal: true,
    async run({ actor }) {
      const profile = await getProfile(actor.username);
      return { ...profile, role: actor.role, joined: profile?.joinedAt };
    },
  }),
];
