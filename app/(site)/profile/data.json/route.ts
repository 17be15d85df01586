import { exportOwnData } from "@/lib/accounts/export-data";
import { getActor } from "@/lib/auth/session";
import { answerRefusals, download } from "@/lib/http/responses";

export function GET(): Promise<Response> {
  return answerRefusals(async () => {
    const data = await exportOwnData(await getActor());
    return download(JSON.stringify(data, null, 2), "my-data.json", "application/json");
  });
}
