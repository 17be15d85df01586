import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { fontVariables } from "./fonts";
import "./globals.css";
import { VisitRecorder } from "@/components/site/visit-recorder";
import { getConfig } from "@/lib/config";
import { paths } from "@/lib/paths";
import { currentSettings } from "@/lib/site/current-settings";

// Every page reads the database and carries its own CSP nonce.
export const dynamic = "force-dynamic";

export async function generateMetadata(): Promise<Metadata> {
  const { name } = await currentSettings();
  return {
    metadataBase: new URL(getConfig().baseUrl),
    // The template has no way to escape its own placeholder.
    title: { default: name, template: `%s · ${name.replaceAll("%s", "% s")}` },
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

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  return (
    <html lang="en" className={fontVariables}>
      <head>
        <link
          rel="search"
          type="application/opensearchdescription+xml"
          href={paths.openSearch()}
          title={(await currentSettings()).name}
        />
      </head>
      <body>
        {children}
        <VisitRecorder />
      </body>
    </html>
  );
}
