export * from "./displays/index.ts";
export { Choice, MultiChoice, type ChoiceProps, type MultiChoiceProps, type Option } from "./fields/choice.tsx";
export type { FieldProps } from "./fields/edit.ts";
export { DateField, IpField, TimeField } from "./fields/grouped-fields.tsx";
export { NumberField, Slider, type NumberFieldProps, type SliderProps } from "./fields/number-field.tsx";
export { PinLock, type PinLockProps } from "./fields/pin-lock.tsx";
export { TextField, type TextFieldProps } from "./fields/text-field.tsx";
export { Toggle, type ToggleProps } from "./fields/toggle.tsx";
export { Button, type ButtonProps } from "./focus/button.tsx";
export { FocusGroup, type FocusGroupProps } from "./focus/focus-group.tsx";
export { useFocus, type Focus } from "./focus/use-focus.ts";
export { Action, Readout, Separator, type ActionProps, type ReadoutProps, type SeparatorProps } from "./menu/items.tsx";
export { List, type ListProps } from "./menu/list.tsx";
export { Menu, type MenuProps } from "./menu/menu.tsx";
export type { ItemProps } from "./menu/row.tsx";
export { Confirm, type ConfirmProps } from "./structure/confirm.tsx";
export { useReturnHome, useStay } from "./structure/idle-context.ts";
export { Idle, type IdleProps } from "./structure/idle.tsx";
export { Modal, type ModalProps } from "./structure/modal.tsx";
export { PixelShift, type PixelShiftProps } from "./structure/pixel-shift.tsx";
export {
  Screen,
  ScreenStack,
  useScreens,
  type ScreenProps,
  type Screens,
  type ScreenStackProps,
} from "./structure/screen-stack.tsx";
export { StatusBar, type StatusBarProps } from "./structure/status-bar.tsx";
export { Tab, Tabs, type TabProps, type TabsProps } from "./structure/tabs.tsx";
export { Toasts, useToast, type ToastOptions } from "./structure/toasts.tsx";
export {
  ThemeProvider,
  themes,
  useTheme,
  type Theme,
  type ThemeChange,
  type ThemeProviderProps,
  type Words,
} from "./theme.tsx";
