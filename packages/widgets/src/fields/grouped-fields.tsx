import type { VNode } from "preact";
import { Row } from "../menu/row.tsx";
import { useEdit, type FieldProps } from "./edit.ts";
import { cycle, SegmentEditor } from "./segment-editor.tsx";

/** A string made of numbers, such as a time. */
interface Grouping {
  readonly separator: string;
  /** The bounds of each number, which may depend on the others. */
  ranges(numbers: readonly number[]): readonly (readonly [min: number, max: number])[];
  /** Whether numbers are written with leading zeros. */
  readonly isPadded: boolean;
}

/** Makes any string a valid one, so that an empty or damaged value can still be edited. */
function parse(text: string, grouping: Grouping): number[] {
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const { length } = grouping.ranges(numbers);
  // From left to right, because a month's last day depends on the numbers before it.
  for (let i = 0; i < length; i++) {
    const [min, max] = grouping.ranges(numbers)[i];
    numbers[i] = Math.max(min, Math.min(max, numbers[i] ?? min));
  }
  return numbers.slice(0, length);
}

function GroupedField({ grouping, ...field }: FieldProps<string> & { grouping: Grouping }): VNode {
  const edit = useEdit(field);
  const numbers = parse(edit.value, grouping);
  const ranges = grouping.ranges(numbers);
  const textOf = (number: number, i: number) =>
    String(number).padStart(grouping.isPadded ? String(ranges[i][1]).length : 0, "0");
  const segments = numbers.map((number, i) => ({
    text: textOf(number, i),
    suffix: i < numbers.length - 1 ? grouping.separator : "",
    steps: ranges[i][1] - ranges[i][0],
    stepped: (steps: number) =>
      parse(numbers.with(i, cycle(number, steps, ...ranges[i])).join(" "), grouping)
        .map(textOf)
        .join(grouping.separator),
  }));
  const start = () => {
    edit.start();
    edit.preview(segments[0].stepped(0));
  };
  return (
    <Row
      {...edit.row}
      value={edit.value || "-"}
      onPress={start}
      editor={edit.isEditing && <SegmentEditor edit={edit} segments={segments} />}
    />
  );
}

const TIME: Grouping = {
  separator: ":",
  isPadded: true,
  ranges: ({ length }) => [[0, 23], [0, 59], ...(length > 2 ? [[0, 59] as const] : [])],
};

const DATE: Grouping = {
  separator: "-",
  isPadded: true,
  ranges: ([year = 2000, month = 1]) => [
    [1900, 2199],
    [1, 12],
    [1, new Date(Date.UTC(year, month, 0)).getUTCDate() || 31],
  ],
};

const IP_ADDRESS: Grouping = {
  separator: ".",
  isPadded: false,
  ranges: () => [
    [0, 255],
    [0, 255],
    [0, 255],
    [0, 255],
  ],
};

/** A time of day as `"HH:MM"`, or as `"HH:MM:SS"` if the value has seconds. */
export function TimeField(props: FieldProps<string>): VNode {
  return <GroupedField {...props} grouping={TIME} />;
}

/** A date as `"YYYY-MM-DD"`, from 1900 to 2199. The day never passes the month's last. */
export function DateField(props: FieldProps<string>): VNode {
  return <GroupedField {...props} grouping={DATE} />;
}

/** An IPv4 address such as `"192.168.1.10"`. */
export function IpField(props: FieldProps<string>): VNode {
  return <GroupedField {...props} grouping={IP_ADDRESS} />;
}
