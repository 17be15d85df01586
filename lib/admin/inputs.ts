import type { Choice } from "@/lib/input/choice";

// What a declaration says about a form's controls. It is plain data, because it goes to the browser.

interface Common {
  optional?: boolean;
  hint?: string;
  /** What a new record's form starts with. */
  initial?: string;
  /** Shown only while another input has this value. */
  when?: [name: string, value: string];
}

export type Input = Common &
  (
    | { control: "text" | "password" }
    | { control: "textarea"; rows?: number }
    | { control: "checkbox" }
    /** Without `choices`, those of its field. */
    | { control: "select"; choices?: Record<string, string> }
    /** Fills in from the input `from` while that is typed. */
    | { control: "slug"; from: string }
    | { control: "relation"; resource: string; multiple?: boolean }
  );

export type LabelledInput = Input & { label: string };

/** One line of a form, ready to render. */
export interface Control {
  name: string;
  label: string;
  /** Without it, `value` is shown as text. */
  input?: Input;
  value: string;
  chosen: Choice[];
}
