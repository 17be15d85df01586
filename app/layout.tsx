import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { fontVariables } from "./fonts";
import "./globals.css";
import { VisitRecorder } from "@/components/site/visit-recorder";
import { currentSettings } from "@/lib/site/current-settings";

// Every page reads the database and carries its own CSP nonce.
export const dynamic = "force-dynamic";

export async function generateMetadata(): Promise<Metadata> {
  const { name, tagline } = await currentSettings();
  return {
    // The template has no way to escape its own placeholder.
    title: { default: name, template: `%s · ${name.replaceAll("%s", "% s")}` },
    description: tagline || "A web directory that its community curates.",
    icons: {
      icon: [
        { url: "/favicon.ico", sizes: "32x32" },
        { url: "/icon.svg", type: "image/svg+xml" },
      ],
    },
  };
}

export const viewport: Viewport = {
  themeColor: [
    { media: "(prefers-color-scheme: light)", color: "#faf7f1" },
    { media: "(prefers-color-scheme: dark)", color: "#191613" },
  ],
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={fontVariables}>
      <body>
        {children}
        <VisitRecorder />
      </body>
    </html>
  );
}
