import { exportSaf } from '../../../src-core/exchange';
import { fileStem } from '../../document';
import { host } from '../../host';
import { getState, messageOf, notify } from '../../state/store';

export async function saveSaf(): Promise<void> {
  const name = `${fileStem()}.xlsx`;
  try {
    const { bytes, notes } = await exportSaf(getState().model);
    if (await host.exportFile(name, bytes)) notify([`Exported ${name}.`, ...notes].join('\n'));
  } catch (error) {
    notify(`${name} was not saved. ${messageOf(error)}`, 'error');
  }
}
