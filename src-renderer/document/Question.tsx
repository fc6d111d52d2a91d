import { useId, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Button, Dialog } from '../ui/controls';
import './files.css';

export interface Question<T extends string> {
  title: string;
  description?: string;
  details?: string[];
  /** A text to edit, whose value comes back with the answer. */
  field?: { label: string; value: string };
  /** The last one is the default. Cancel is always offered. */
  answers: { id: T; label: string; danger?: boolean }[];
}

type Answer<T> = { id: T; text: string } | null;

function QuestionDialog<T extends string>(props: Question<T> & { onAnswer: (answer: Answer<T>) => void }) {
  const { title, description, details, field, answers, onAnswer } = props;
  const [text, setText] = useState(field?.value ?? '');
  const fieldId = useId();
  const main = answers.at(-1);
  const footer = (
    <>
      <Button autoFocus={!main} onClick={() => onAnswer(null)}>
        {main ? 'Cancel' : 'Close'}
      </Button>
      {answers.map(({ id, label, danger }) => (
        <Button
          key={id}
          variant={id === main?.id ? 'primary' : danger ? 'danger' : 'default'}
          autoFocus={id === main?.id && !field}
          onClick={() => onAnswer({ id, text })}
        >
          {label}
        </Button>
      ))}
    </>
  );
  return (
    <Dialog {...{ title, description, footer }} size={details ? 'medium' : 'small'} onClose={() => onAnswer(null)}>
      {details ? (
        <ul className="file-problems" tabIndex={0} aria-label="Problems">
          {details.map((line, i) => (
            <li key={i}>{line}</li>
          ))}
        </ul>
      ) : (
        field && (
          <form
            className="file-name"
            onSubmit={(event) => {
              event.preventDefault();
              if (main) onAnswer({ id: main.id, text });
            }}
          >
            <label htmlFor={fieldId}>{field.label}</label>
            <input id={fieldId} autoFocus value={text} onChange={(event) => setText(event.target.value)} />
          </form>
        )
      )}
    </Dialog>
  );
}

let asking = false;

/** Has a root of its own, so that a dialog which asks stays open beneath. Null means cancelled. */
export function ask<T extends string>(question: Question<T>): Promise<Answer<T>> {
  if (asking) return Promise.resolve(null);
  asking = true;
  const root = createRoot(document.createElement('div'));
  return new Promise((resolve) => {
    const onAnswer = (answer: Answer<T>): void => {
      asking = false;
      root.unmount();
      resolve(answer);
    };
    root.render(<QuestionDialog {...question} onAnswer={onAnswer} />);
  });
}
