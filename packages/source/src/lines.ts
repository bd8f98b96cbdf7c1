/** Both count from 1; the column is in UTF-16 code units, as in an editor. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface LineIndex {
  /** An offset outside the text is taken as its nearest end. */
  locate(offset: number): Position;
  /** The text of a line, without its line end. */
  lineText(line: number): string;
}

/** Indexes a text with LF line ends once, for any number of look-ups. */
export function lineIndex(text: string): LineIndex {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  const startOf = (index: number): number => starts[index] ?? text.length + 1;
  return {
    locate(offset) {
      const at = Math.max(0, Math.min(offset, text.length));
      let [low, high] = [0, starts.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (startOf(middle) <= at) low = middle;
        else high = middle - 1;
      }
      return { line: low + 1, column: at - startOf(low) + 1 };
    },
    lineText: (line) => text.slice(startOf(line - 1), startOf(line) - 1),
  };
}
