import { useEffect, useState } from 'react';
import { Dialog } from '../../ui/controls';
import './licences.css';

/** The build writes this file beside the page. */
async function readNotices(): Promise<string> {
  const response = await fetch('licences.txt').catch(() => null);
  return response?.ok ? response.text() : 'The licences could not be read. They are in the file licences.txt.';
}

export default function Licences() {
  const [notices, setNotices] = useState('');
  useEffect(() => void readNotices().then(setNotices), []);
  return (
    <Dialog title="Licences">
      <pre className="licences" tabIndex={0} role="group" aria-label="Licence notices">
        {notices}
      </pre>
    </Dialog>
  );
}
