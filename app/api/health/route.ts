import { databaseAnswers } from "@/lib/db/health";

export async function GET(): Promise<Response> {
  const healthy = await databaseAnswers();
  return Response.json(
    { status: healthy ? "ok" : "The database does not answer." },
    { status: healthy ? 200 : 503, headers: { "cache-control": "no-store" } },
  );
}
