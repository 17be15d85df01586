import NextAuth, { CredentialsSignin, type NextAuthConfig, type NextAuthResult } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { checkCredentials } from "@/lib/accounts/check-credentials";
import {
  endSession,
  findSessionMember,
  SESSION_SECONDS,
  startSession,
} from "@/lib/accounts/sessions";
import { getConfig } from "@/lib/config";
import { Refusal } from "@/lib/errors";
import { log } from "@/lib/log";
import { localPath, paths } from "@/lib/paths";
import type { Member } from "./actor";
import { getAuthSecret } from "./secret";

declare module "next-auth" {
  interface Session {
    member?: Member;
  }
}

// A wrong password and a cookie from before a change of secret are not faults.
const EXPECTED_ERRORS = ["CredentialsSignin", "JWTSessionError", "MissingCSRF", "UnknownAction"];

async function configure(): Promise<NextAuthConfig> {
  const { baseUrl } = getConfig();
  // Without this, next-auth takes the site's address from request headers.
  process.env.AUTH_URL = baseUrl;
  return {
    secret: await getAuthSecret(),
    trustHost: true,
    basePath: "/api/auth",
    useSecureCookies: baseUrl.startsWith("https:"),
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: paths.login(), error: paths.login() },
    providers: [
      Credentials({
        credentials: { username: {}, password: {} },
        async authorize(credentials) {
          const userId = await checkCredentials(credentials).catch((error: unknown) => {
            throw error instanceof Refusal
              ? Object.assign(new CredentialsSignin(), { refusal: error })
              : error;
          });
          if (userId === null) throw new CredentialsSignin();
          return { id: String(userId) };
        },
      }),
    ],
    callbacks: {
      // A token alone would outlive signing out, so it only names a row, which every request reads.
      async jwt({ token, user }) {
        if (user?.id) return { sessionId: await startSession(Number(user.id)) };
        const member = await findSessionMember(String(token.sessionId));
        return member && { sessionId: token.sessionId, member };
      },
      session({ session, token }) {
        const member = token.member as Member;
        return {
          expires: session.expires,
          user: { id: String(member.id), name: member.username },
          member,
        };
      },
      redirect: ({ url }) =>
        baseUrl + localPath(url.startsWith(baseUrl) ? url.slice(baseUrl.length) : url),
    },
    events: {
      async signOut(message) {
        if ("token" in message && message.token) await endSession(String(message.token.sessionId));
      },
    },
    logger: {
      error(error) {
        if (!EXPECTED_ERRORS.includes(String((error as { type?: string }).type))) log.error(error);
      },
    },
  };
}

export const nextAuth: NextAuthResult = NextAuth(configure);
