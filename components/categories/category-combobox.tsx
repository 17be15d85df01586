"use client";

import { useCombobox } from "downshift";
import {
  useState,
  type ChangeEvent,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import useSWR from "swr";
import type { CategoryChoice } from "@/lib/categories/category";
import { formatCount } from "@/lib/format";
import { fetchJson } from "@/lib/http/fetch-json";
import { LIMITS } from "@/lib/limits";
import { paths } from "@/lib/paths";

interface Props {
  /** Its label has the id `${input.id}-label`. */
  input: Omit<ComponentProps<"input">, "defaultValue"> & { id: string };
  initialText?: string;
  onPick: (choice: CategoryChoice) => void;
}

function useSuggestions(query: string): { choices: CategoryChoice[]; status: string } {
  const { data, error, isLoading } = useSWR<{ categories: CategoryChoice[] }, Error>(
    query && query.length <= LIMITS.query ? paths.suggestCategories(query) : null,
    (path: string) => fetchJson(path),
    { keepPreviousData: true, revalidateOnFocus: false },
  );
  if (error) return { choices: [], status: "Suggestions are not available just now." };
  const choices = query ? (data?.categories ?? []) : [];
  if (!query || isLoading) return { choices, status: "" };
  return {
    choices,
    status: choices.length > 0 ? formatCount(choices.length, "suggestion") : "No category matches.",
  };
}

/** A text box that suggests categories. Without JavaScript it is the text box alone. */
export function CategoryCombobox({ input, initialText = "", onPick }: Props): ReactNode {
  const [text, setText] = useState(initialText);
  const { choices, status } = useSuggestions(text.trim());
  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox({
    id: `${input.id}-box`,
    inputId: input.id,
    labelId: `${input.id}-label`,
    items: choices,
    inputValue: text,
    selectedItem: null,
    itemToString: () => "",
    onStateChange({ type, selectedItem }) {
      if (type === useCombobox.stateChangeTypes.InputKeyDownEscape && !isOpen) setText("");
      // Tabbing past the box is not a choice.
      if (!selectedItem || type === useCombobox.stateChangeTypes.InputBlur) return;
      setText("");
      onPick(selectedItem);
    },
  });

  const inputProps = getInputProps({
    ...input,
    onChange(event: ChangeEvent<HTMLInputElement>) {
      setText(event.target.value);
      input.onChange?.(event);
    },
    onKeyDown(event: KeyboardEvent) {
      // With nothing highlighted, Enter submits the form as it does in any text box.
      if (event.key === "Enter" && !choices[highlightedIndex]) {
        Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
      }
    },
  });
  const listed = isOpen ? choices : [];
  const popup =
    "absolute z-10 mt-1.5 w-full rounded-md border border-line bg-surface shadow-lg shadow-[#0000001f] lg:min-w-80";

  return (
    <div className="relative">
      <input dir="auto" spellCheck={false} {...inputProps} aria-expanded={listed.length > 0} />
      <ul {...getMenuProps()} hidden={listed.length === 0} className={`${popup} p-1`}>
        {listed.map((choice, index) => (
          <li
            key={choice.slug}
            {...getItemProps({ item: choice, index, "aria-selected": index === highlightedIndex })}
            className="cursor-pointer rounded px-2.5 py-1.5 text-sm aria-selected:bg-accent-wash"
          >
            <bdi dir="auto" className="font-medium">
              {choice.name}
            </bdi>
            {choice.path.length > 1 && (
              <span className="block truncate text-xs text-muted">
                in {choice.path.slice(0, -1).join(" › ")}
              </span>
            )}
          </li>
        ))}
      </ul>
      <p
        aria-live="polite"
        className={
          isOpen && status && listed.length === 0
            ? `${popup} pointer-events-none px-3.5 py-2.5 text-sm text-muted`
            : "sr-only"
        }
      >
        {isOpen && status}
      </p>
    </div>
  );
}
