import type { NextRequest } from "next/server";
import { nextAuth } from "@/lib/auth/next-auth";

export const GET: (request: NextRequest) => Promise<Response> = nextAuth.handlers.GET;
export const POST: (request: NextRequest) => Promise<Response> = nextAuth.handlers.POST;
