/** Shows what is being measured: on one line that is rewritten in a terminal, and line by line in a log. */
export function showProgress(message: string): void {
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${message}` : message && `${message}\n`);
}

/** Goes through items one at a time, showing each as it begins. */
export function* withProgress<Item>(
  title: string,
  items: readonly Item[],
  name: (item: Item) => string = String,
): Generator<Item> {
  for (const [index, item] of items.entries()) {
    showProgress(`${title} ${index + 1}/${items.length}: ${name(item)}`);
    yield item;
  }
}
