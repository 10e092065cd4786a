import type { ReactNode } from 'react';
import './results.css';

/** The head of a table: columns of words, then columns of numbers. */
export function Headings({
  words,
  numbers = [],
}: {
  words: readonly string[];
  numbers?: readonly string[];
}): ReactNode {
  return (
    <thead>
      <tr>
        {[...words, ...numbers].map((title, i) => (
          <th key={i} scope="col" className={i < words.length ? undefined : 'number'}>
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}
