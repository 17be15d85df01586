"use client";

import { useEffect } from "react";
import {
  countVisit,
  formatVisits,
  parseVisits,
  VISITS_COOKIE,
  visitsCookie,
} from "@/lib/site/visits";

/**
 * Counts a day on which /about was not opened. It happens in the browser, so that other pages neither get
 * nor set a cookie. They cannot read that cookie either, hence the copy in localStorage.
 */
export function VisitRecorder(): null {
  useEffect(() => {
    try {
      const stored = parseVisits(localStorage.getItem(VISITS_COOKIE));
      const sent = parseVisits(new RegExp(`${VISITS_COOKIE}=([^;]*)`).exec(document.cookie)?.[1]);
      const visits = countVisit(sent.days > stored.days ? sent : stored, new Date());
      if (visits === stored) return;
      localStorage.setItem(VISITS_COOKIE, formatVisits(visits));
      document.cookie = visitsCookie(visits);
    } catch {
      // A browser that refuses storage is simply not counted.
    }
  }, []);
  return null;
}
