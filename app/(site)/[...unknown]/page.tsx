import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Problem } from "@/components/site/problem";

export const metadata: Metadata = { title: "Not found" };

export default function UnknownAddress(): ReactNode {
  return (
    <Problem status={404} title="There is nothing at this address">
      The link may be mistyped, or what it led to may have been removed.
    </Problem>
  );
}
