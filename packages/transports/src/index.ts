export { formatBytes, formatCommands, formatHeader, type TraceHeader } from "./trace/format.ts";
export { parseTrace, type Trace, type TracePart } from "./trace/parse.ts";
export { traceTransport } from "./trace/record.ts";
export { formatFirstBytes, formatTime, LISTED_BYTES } from "./trace/listing.ts";
