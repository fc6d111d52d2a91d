import { createContext, use, useState } from 'react';
import type { Fault } from './binding';

/** Within it, fields take each keystroke that makes sense, for a preview to follow. */
export const CommitWhileTyping = createContext(false);

interface Typing {
  typed: string;
  /** The value's text when the typing began. */
  over: string;
}

interface Refusal extends Typing {
  fault: string;
  /** The user has been back in the field since. */
  seen?: boolean;
}

/** A field's text. It differs from the value only while it is being typed. */
export function useTyping(text: string, take: (text: string) => Fault) {
  const live = use(CommitWhileTyping);
  const [typing, setTyping] = useState<Typing | null>(null);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  /** What a dialog's input held before its last change, since the model's history does not have it. */
  const [other, setOther] = useState<{ text: string; step: 'undo' | 'redo' } | null>(null);
  // Both give way when the value changes by other means.
  if (typing && !live && typing.over !== text) setTyping(null);
  if (refusal && refusal.over !== text) setRefusal(null);

  function abandon(): void {
    if (live && typing && typing.over !== text) take(typing.over);
    setTyping(null);
    setRefusal(null);
  }

  return {
    shown: typing?.typed ?? text,
    isTyping: typing !== null,
    refusal,
    abandon,
    type(typed: string): void {
      setTyping({ typed, over: typing?.over ?? text });
      setRefusal(null);
      if (live) take(typed);
    },
    /** Returns false if the text was refused. */
    finish(): boolean {
      if (!typing) return true;
      const fault = take(typing.typed);
      setTyping(null);
      if (fault) {
        abandon();
        setRefusal({ ...typing, fault });
      } else if (live) setOther({ text: typing.over, step: 'undo' });
      return !fault;
    },
    /** Takes a step that the model's history does not hold. Returns false if there is none. */
    travel(step: 'undo' | 'redo'): boolean {
      if (typing) {
        if (step === 'undo') abandon();
        return true;
      }
      setRefusal(null);
      if (other?.step !== step) return step === 'undo' && refusal !== null;
      take(other.text);
      setOther({ text, step: step === 'undo' ? 'redo' : 'undo' });
      return true;
    },
    enter: (): void => setRefusal(refusal && { ...refusal, seen: true }),
    leave: (): void => void (refusal?.seen && setRefusal(null)),
  };
}
