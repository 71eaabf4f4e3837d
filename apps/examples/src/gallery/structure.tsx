import { useSignal } from "@preact/signals";
import {
  Action,
  Box,
  Button,
  Confirm,
  FocusGroup,
  Gauge,
  List,
  LongText,
  Menu,
  Modal,
  Separator,
  Tab,
  Tabs,
  Text,
  Toggle,
  useScreens,
  useTheme,
  useToast,
} from "dotwire";
import type { VNode } from "preact";
import { useState } from "preact/hooks";

export function Structure(): VNode {
  return (
    <Menu title="Structure" icon="folder">
      <Rows />
    </Menu>
  );
}

/** Rows may come from a component of one's own. */
function Rows(): VNode {
  const screens = useScreens();
  const toast = useToast();
  const [dialog, setDialog] = useState<"confirm" | "modal">();
  const isBasic = useSignal(true);
  const close = () => setDialog(undefined);
  const answer = (message: string) => () => {
    close();
    toast(message, { icon: "check" });
  };
  return (
    <>
      <Action label="Confirm" onPress={() => setDialog("confirm")} />
      <Action label="Modal" onPress={() => setDialog("modal")} />
      <Action label="Toast" onPress={() => toast("Saved", { icon: "check" })} />
      <Action
        label="Alert"
        onPress={() => toast("Press a key", { icon: "warning", priority: 1, duration: Infinity })}
      />
      <Action label="Tabs" onPress={() => screens.push("Tabs")} />
      <List
        title="Long list"
        count={100_000}
        render={(i) => <Action label={`Row ${i + 1}`} onPress={() => toast(`Row ${i + 1}`)} />}
      />
      <Separator />
      <Action label="A label too long for the panel scrolls while it has the focus" onPress={answer("Pressed")} />
      <Toggle label="Basic" value={isBasic} />
      <Action label="Disabled" disabled={isBasic} onPress={answer("Enabled")} />
      <Action label="Hidden" hidden={isBasic} onPress={answer("Found")} />
      {dialog === "confirm" && (
        <Confirm title="Reset" message="Are you sure?" onConfirm={answer("Reset")} onCancel={close} />
      )}
      {dialog === "modal" && (
        <Modal title="Modal" onClose={close}>
          <Box grow={1} justify="center" gap={4}>
            <Text align="center" ellipsis>
              Fan speed
            </Text>
            <FocusGroup direction="row" justify="center" gap={4}>
              {["Low", "High"].map((speed) => (
                <Button key={speed} label={speed} onPress={answer(speed)} />
              ))}
            </FocusGroup>
          </Box>
        </Modal>
      )}
    </>
  );
}

export function TabsScreen(): VNode {
  const { padding } = useTheme();
  return (
    <Tabs>
      <Tab title="Menu">
        <Menu>
          <Toggle label="Pump" value={useSignal(true)} />
        </Menu>
      </Tab>
      <Tab title="Dial">
        <Box grow={1} paddingX={padding} paddingBottom={padding}>
          <Gauge label="Tank" value={72} unit="%" />
        </Box>
      </Tab>
      <Tab title="Text">
        <LongText text="Left and right switch tabs. So does moving past the end of a page." />
      </Tab>
    </Tabs>
  );
}
