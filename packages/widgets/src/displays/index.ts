export { Icon, type IconName, type IconProps, type IconSource } from "./icon.tsx";
export { Marquee, type MarqueeProps } from "./marquee.tsx";
export { ProgressBar, type ProgressBarProps } from "./progress-bar.tsx";
