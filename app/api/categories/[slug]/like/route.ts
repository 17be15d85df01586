import { getActor } from "@/lib/auth/session";
import { setLike } from "@/lib/categories/set-like";
import { jsonRoute } from "@/lib/http/responses";

interface Context {
  params: Promise<{ slug: string }>;
}

function respond({ params }: Context, liked: boolean): Promise<Response> {
  return jsonRoute(async () => setLike(await getActor(), (await params).slug, liked));
}

export function PUT(_request: Request, context: Context): Promise<Response> {
  return respond(context, true);
}

export function DELETE(_request: Request, context: Context): Promise<Response> {
  return respond(context, false);
}
