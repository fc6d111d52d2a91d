import { Fragment } from 'react';
import { splitSubscripts } from '../../../src-core/text';

/** Text of our own in which `_` starts a subscript. */
export function Formula({ text }: { text: string }) {
  return splitSubscripts(text).map((run, index) =>
    run.subscript ? <sub key={index}>{run.text}</sub> : <Fragment key={index}>{run.text}</Fragment>,
  );
}
