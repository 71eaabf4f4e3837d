import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { DotwireError } from "#core";
import { useGuard } from "#renderer";
import { Icon } from "../displays/icon.tsx";
import { MenuRows } from "../menu/menu.tsx";
import { BackContext } from "../menu/page-context.ts";
import { Page, type PageProps } from "../menu/page.tsx";
import { useReturnHome } from "../structure/idle-context.ts";
import { useTheme } from "../theme.tsx";
import { useEditKeys } from "./edit.ts";
import { PinSlots } from "./pin-slots.tsx";
import { cycle } from "./segment-editor.tsx";

interface PinProps {
  /** The right digits, or a function that checks them, which may be async. */
  pin: string | ((entered: string) => boolean | Promise<boolean>);
  /** How many digits to ask for. Default: as many as `pin` has, or 4 for a function. */
  length?: number;
  /** Default: the theme's word. */
  wrongLabel?: string;
}

export interface PinLockProps extends PageProps, PinProps {}

/** A menu that asks for a PIN before it shows its rows. It locks again when it is left, or on returning home. */
export function PinLock({ pin, length, wrongLabel, children, ...page }: PinLockProps): VNode {
  if (typeof pin === "string" && !/^\d+$/.test(pin))
    throw new DotwireError('A PIN is made of digits. Give <PinLock> one such as "1234".');
  return (
    <Page {...page} mark={<Icon icon="lock" />}>
      <Lock pin={pin} length={length} wrongLabel={wrongLabel} title={page.title}>
        <MenuRows title={page.title} icon={page.icon}>
          {children}
        </MenuRows>
      </Lock>
    </Page>
  );
}

function Lock({ children, ...entry }: PinProps & Pick<PageProps, "title"> & { children: VNode }): VNode {
  const [isOpen, setOpen] = useState(false);
  useReturnHome(() => setOpen(false));
  return isOpen ? children : <PinEntry {...entry} onRight={() => setOpen(true)} />;
}

function PinEntry({
  pin,
  length,
  wrongLabel,
  title = "PIN",
  onRight,
}: PinProps & Pick<PageProps, "title"> & { onRight: () => void }): VNode {
  const guard = useGuard();
  const { words } = useTheme();
  const onBack = useContext(BackContext);
  const count = length ?? (typeof pin === "string" ? pin.length : 4);
  const [entered, setEntered] = useState("");
  const [digit, setDigit] = useState(0);
  const [isWrong, setWrong] = useState(false);
  const restart = (digits: string) => {
    setEntered(digits);
    setDigit(0);
  };
  const judge = (isRight: boolean) => {
    restart("");
    if (isRight) onRight();
    else setWrong(true);
  };
  const enter = () => {
    const digits = entered + digit;
    if (digits.length > count) return;
    restart(digits);
    setWrong(false);
    if (digits.length < count) return;
    guard(() => {
      const verdict = typeof pin === "string" ? digits === pin : pin(digits);
      return verdict instanceof Promise ? verdict.finally(() => restart("")).then(judge) : judge(verdict);
    });
  };
  useReturnHome(() => restart(""));
  useEditKeys({
    adjust(direction) {
      setWrong(false);
      setDigit(cycle(digit, direction, 0, 9));
    },
    move: (direction) => (direction < 0 ? restart(entered.slice(0, -1)) : enter()),
    enter,
    cancel: () => (onBack ? onBack() : restart("")),
  });
  const warning = isWrong ? (wrongLabel ?? words.wrongPin) : undefined;
  return <PinSlots title={title} warning={warning} count={count} active={entered.length} digit={digit} />;
}
