import { Button } from './Button';

interface ProgressProps {
  message: string;
  /** From 0 to 1; left out where it is not known. */
  done?: number;
  onCancel?: () => void;
}

export function Progress({ message, done, onCancel }: ProgressProps) {
  return (
    <div className="progress">
      <progress aria-label={message} value={done} />
      <span>{message}</span>
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}
