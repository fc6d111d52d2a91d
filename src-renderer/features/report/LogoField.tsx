import { useId, useState } from 'react';
import { logoUrl, readLogo } from '../../../src-core/model';
import { capitalised } from '../../../src-core/text';
import { host } from '../../host';
import { messageOf } from '../../state/store';
import { Button } from '../../ui/controls';
import type { Binding, Fault } from '../../ui/fields';

export function LogoField({ bind }: { bind: Binding<string | undefined> }) {
  const id = useId();
  const [fault, setFault] = useState<Fault>();
  const [logo] = bind.values;

  async function choose(): Promise<void> {
    const picked = await host.pickFile(['png', 'jpg', 'jpeg']);
    if (!picked) return;
    const picture = readLogo(logoUrl(picked.bytes));
    setFault('fault' in picture ? `${picked.name}: ${picture.fault}.` : bind.update(() => picture.url));
  }

  return (
    <div className="field" role="group" aria-labelledby={id}>
      <span id={id}>Logo</span>
      <div className="field-control report-logo">
        <Button onClick={() => void choose().catch((error: unknown) => setFault(capitalised(messageOf(error))))}>
          {logo ? 'Replace…' : 'Choose PNG or JPEG…'}
        </Button>
        {logo && <Button onClick={() => setFault(bind.update(() => undefined))}>Remove</Button>}
      </div>
      {fault && (
        <p className="field-fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
