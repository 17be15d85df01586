import type { ReactNode } from "react";
import { signOutAction } from "@/components/accounts/actions";
import { ActionButton } from "@/components/forms/action-button";
import { isMember, type Actor } from "@/lib/auth/actor";
import { offers } from "@/lib/auth/policy";
import { currentPath, returnPath } from "@/lib/http/current-address";
import { paths } from "@/lib/paths";
import { Mark } from "./mark";

const ITEM = "py-2 text-muted hover:text-ink aria-[current]:font-semibold aria-[current]:text-ink";

function AccountLinks({ actor }: { actor: Actor }): ReactNode {
  if (isMember(actor)) {
    return (
      <>
        <span className="max-w-28 truncate font-medium sm:max-w-48">{actor.username}</span>
        <ActionButton
          action={signOutAction}
          pendingLabel="Signing out…"
          className={`${ITEM} hover:underline`}
        >
          Sign out
        </ActionButton>
      </>
    );
  }
  return (
    <>
      <a href={paths.login(returnPath())} className={ITEM}>
        Sign in
      </a>
      <a href={paths.register(returnPath())} className="button">
        Register
      </a>
    </>
  );
}

export function Header({ actor }: { actor: Actor }): ReactNode {
  const menu = [
    { label: "Categories", href: paths.categories() },
    ...(offers(actor, "page:add") ? [{ label: "Add a page", href: paths.addPage() }] : []),
    { label: "About", href: paths.about() },
  ];
  return (
    <header className="border-b border-line bg-surface">
      <div className="mx-auto flex max-w-7xl flex-wrap items-center gap-x-10 px-4 pt-2.5 sm:px-6 md:pb-2.5">
        <a
          href={paths.home()}
          className="flex items-center gap-2 font-serif text-xl font-bold tracking-tight hover:no-underline lg:w-60"
        >
          <Mark />
          Rango
        </a>
        <nav
          aria-label="Site"
          className="order-last flex w-full flex-wrap gap-x-5 text-sm md:order-none md:w-auto"
        >
          {menu.map(({ label, href }) => (
            <a
              key={href}
              href={href}
              aria-current={href === currentPath() ? "page" : undefined}
              className={ITEM}
            >
              {label}
            </a>
          ))}
        </nav>
        <nav
          aria-label="Account"
          className="ms-auto flex items-center gap-4 text-sm whitespace-nowrap"
        >
          <AccountLinks actor={actor} />
        </nav>
      </div>
    </header>
  );
}
